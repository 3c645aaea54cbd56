using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using static PascalMinus.Dialect;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>What a predeclared name needs. A formula has no run, and a program that pmc compiles has no host.</summary>
internal enum Needs { Nothing, Run, Crt, Host }

/// <summary>
/// Every predeclared name, with the first dialect that has it. Most routines are simply methods of the runtime, whose
/// .NET signatures say how to call them; a host's routines join as the same kind of symbol.
/// </summary>
internal static class Prelude
{
    private const string BitRoutines = "RolByte RorByte RolWord RorWord RolDWord RorDWord SarShortInt SarSmallInt SarLongInt "
        + "SarInt64 BsfByte BsfWord BsfDWord BsfQWord BsrByte BsrWord BsrDWord BsrQWord RolQWord RorQWord";

    private static readonly string[] Colors =
    [
        "black", "blue", "green", "cyan", "red", "magenta", "brown", "lightgray",
        "darkgray", "lightblue", "lightgreen", "lightcyan", "lightred", "lightmagenta", "yellow", "white",
    ];

    private static readonly Dictionary<string, Entry> Table = Build();

    public static IEnumerable<Entry> Entries => Table.Values;

    /// <summary>Finds a name that is given in lower case.</summary>
    public static Entry? Find(string name) => Table.TryGetValue(name, out Entry? entry) ? entry : null;

    private static Dictionary<string, Entry> Build()
    {
        Dictionary<string, Entry> table = [];

        Add(Minus, Needs.Nothing,
            Type("integer", OrdinalType.Integer), Type("boolean", OrdinalType.Boolean),
            Constant("false", OrdinalConstant.Boolean(false)), Constant("true", OrdinalConstant.Boolean(true)));
        Add(Minus, Needs.Run, Form("read", IntrinsicKind.Read), Form("write", IntrinsicKind.Write));

        Add(Iso, Needs.Nothing,
            Type("real", PascalType.Real), Type("char", OrdinalType.Char), Type("text", FileType.Text),
            Integer("maxint", int.MaxValue), Form("ord", IntrinsicKind.Ord), Form("chr", IntrinsicKind.Chr),
            Form("succ", IntrinsicKind.Succ), Form("pred", IntrinsicKind.Pred),
            Form("trunc", IntrinsicKind.Trunc), Form("round", IntrinsicKind.Round),
            Numeric("abs", nameof(Reals.Abs)), Numeric("sqr", nameof(Reals.Sqr)), Numeric("odd", nameof(Integers.Odd)),
            Real("sqrt", nameof(Reals.Sqrt)), Real("exp", nameof(Reals.Exp)), Real("ln", nameof(Reals.Ln)),
            Real("sin", nameof(Reals.Sin)), Real("cos", nameof(Reals.Cos)), Real("arctan", nameof(Reals.ArcTan)));
        Add(Iso, Needs.Run,
            new StandardFileSymbol("input"), new StandardFileSymbol("output"),
            Form("readln", IntrinsicKind.ReadLn), Form("writeln", IntrinsicKind.WriteLn), Form("page", IntrinsicKind.Page),
            Form("eof", IntrinsicKind.Eof), Form("eoln", IntrinsicKind.Eoln),
            Form("put", IntrinsicKind.Put), File("get", nameof(PascalFile.Get)),
            File("reset", nameof(PascalFile.Reset)), File("rewrite", nameof(PascalFile.Rewrite)),
            Form("new", IntrinsicKind.New), Form("dispose", IntrinsicKind.Dispose),
            Form("pack", IntrinsicKind.Pack), Form("unpack", IntrinsicKind.Unpack));

        Add(Extended, Needs.Nothing,
            Type("byte", OrdinalType.Byte), Type("shortint", OrdinalType.ShortInt), Type("smallint", OrdinalType.SmallInt),
            Type("word", OrdinalType.Word), Type("longint", OrdinalType.Integer), Type("cardinal", OrdinalType.Cardinal),
            Type("longword", OrdinalType.Cardinal), Type("dword", OrdinalType.Cardinal), Type("int64", OrdinalType.Int64),
            Type("single", PascalType.Real), Type("double", PascalType.Real), Type("extended", PascalType.Real),
            Type("string", StringType.Unbounded), Type("ansistring", StringType.Unbounded),
            Type("shortstring", new StringType(255)), Type("textfile", FileType.Text),
            Integer("maxlongint", int.MaxValue), Constant("pi", new RealConstant(Math.PI, default)),
            Constant("lineending", new StringConstant("\n", default)),
            Form("low", IntrinsicKind.Low), Form("high", IntrinsicKind.High), Form("ifthen", IntrinsicKind.IfThen),
            Form("length", IntrinsicKind.Length), Form("concat", IntrinsicKind.Concat), Form("assigned", IntrinsicKind.Assigned),
            Form("copy", IntrinsicKind.Copy), Text("pos", nameof(Strings.Pos)),
            Text("stringofchar", nameof(Strings.StringOfChar)), Text("upcase", nameof(Strings.UpCase), nameof(Strings.UpperCase)),
            Text("uppercase", nameof(Strings.UpperCase)), Text("lowercase", nameof(Strings.LowerCase)),
            Text("trim", nameof(Strings.Trim)),
            Text("trimleft", nameof(Strings.TrimLeft)), Text("trimright", nameof(Strings.TrimRight)),
            Convert("inttostr", nameof(Conversions.IntToStr)),
            new NativeRoutine("floattostr", [typeof(Conversions), typeof(DecimalText)], [nameof(Conversions.FloatToStr)]),
            Convert("strtoint", nameof(Conversions.StrToInt)), Convert("strtoint64", nameof(Conversions.StrToInt64)),
            Convert("strtointdef", nameof(Conversions.StrToIntDef)), Convert("strtofloat", nameof(Conversions.StrToFloat)),
            Form("min", IntrinsicKind.Min), Form("max", IntrinsicKind.Max), Real("power", nameof(Reals.Power)),
            Natives.Fractional("int", nameof(Reals.Int)), Natives.Fractional("frac", nameof(Reals.Frac)),
            Natives.Fractional("floor", nameof(Reals.Floor)), Natives.Fractional("ceil", nameof(Reals.Ceil)),
            Real("tan", nameof(Reals.Tan)), Real("arcsin", nameof(Reals.ArcSin)), Real("arccos", nameof(Reals.ArcCos)),
            Real("log10", nameof(Reals.Log10)), Real("log2", nameof(Reals.Log2)),
            Method("random", typeof(Randoms), nameof(Randoms.Random)));
        Add(Extended, Needs.Run,
            Form("inc", IntrinsicKind.Inc), Form("dec", IntrinsicKind.Dec),
            Form("include", IntrinsicKind.Include), Form("exclude", IntrinsicKind.Exclude),
            Form("exit", IntrinsicKind.Exit), Form("break", IntrinsicKind.Break), Form("continue", IntrinsicKind.Continue),
            Form("insert", IntrinsicKind.Insert), Form("delete", IntrinsicKind.Delete),
            Form("setlength", IntrinsicKind.SetLength), Form("val", IntrinsicKind.Val), Form("str", IntrinsicKind.Str),
            Form("seekeof", IntrinsicKind.SeekEof), Form("seekeoln", IntrinsicKind.SeekEoln),
            File("assign", nameof(PascalFile.Assign)), File("assignfile", nameof(PascalFile.Assign)),
            File("close", nameof(PascalFile.Close)), File("closefile", nameof(PascalFile.Close)),
            File("erase", nameof(PascalFile.Erase)), File("rename", nameof(PascalFile.Rename)),
            File("flush", nameof(PascalFile.Flush)), File("fileexists", nameof(PascalFile.FileExists)),
            Method("append", typeof(TextFile), nameof(TextFile.Append)),
            Typed("seek", nameof(TypedFile.Seek)), Typed("truncate", nameof(TypedFile.Truncate)),
            Typed("filepos", nameof(TypedFile.FilePos)), Typed("filesize", nameof(TypedFile.FileSize)),
            Process("halt", nameof(Control.Halt)), Process("ioresult", nameof(Control.IoResult)),
            Process("paramcount", nameof(Control.ParamCount)), Process("paramstr", nameof(Control.ParamStr)),
            Process("sleep", nameof(Control.Delay)), Method("randomize", typeof(Randoms), nameof(Randoms.Randomize)));
        Add(Extended, Needs.Crt,
            Screen("clrscr", nameof(Crt.ClrScr)), Screen("clreol", nameof(Crt.ClrEol)), Screen("gotoxy", nameof(Crt.GotoXY)),
            Screen("wherex", nameof(Crt.WhereX)), Screen("wherey", nameof(Crt.WhereY)),
            Screen("textcolor", nameof(Crt.TextColor)), Screen("textbackground", nameof(Crt.TextBackground)),
            Screen("highvideo", nameof(Crt.HighVideo)), Screen("lowvideo", nameof(Crt.LowVideo)),
            Screen("normvideo", nameof(Crt.NormVideo)),
            Screen("cursoron", nameof(Crt.CursorOn)), Screen("cursoroff", nameof(Crt.CursorOff)),
            Screen("readkey", nameof(Crt.ReadKey)), Screen("keypressed", nameof(Crt.KeyPressed)),
            Process("delay", nameof(Control.Delay)), Integer("blink", 128));
        Add(Extended, Needs.Crt,
            Screen("window", nameof(Crt.Window)), Screen("textmode", nameof(Crt.TextMode)),
            Screen("delline", nameof(Crt.DelLine)), Screen("insline", nameof(Crt.InsLine)),
            Screen("sound", nameof(Crt.Sound)), Screen("nosound", nameof(Crt.NoSound)),
            new NativeVariable("textattr", Screen("textattr", nameof(Crt.TextAttr)), Screen("textattr", nameof(Crt.SetTextAttr))),
            Integer("bw40", 0), Integer("co40", 1), Integer("bw80", 2), Integer("co80", 3), Integer("c40", 1), Integer("c80", 3),
            Integer("mono", 7), Integer("font8x8", 256), Integer("lastmode", 3));
        for (int color = 0; color < Colors.Length; color++)
            Add(Extended, Needs.Crt, Integer(Colors[color], color));

        AddTypes(OrdinalType.QWord, "qword", "uint64", "nativeuint", "sizeuint", "ptruint", "uintptr", "aluuint", "valuint");
        AddTypes(OrdinalType.Int64, "nativeint", "sizeint", "ptrint", "intptr", "alusint", "valsint");
        AddTypes(OrdinalType.Comp, "comp");
        AddTypes(OrdinalType.ShortInt, "int8");
        AddTypes(OrdinalType.Byte, "uint8");
        AddTypes(OrdinalType.SmallInt, "int16");
        AddTypes(OrdinalType.Word, "uint16");
        AddTypes(OrdinalType.Integer, "int32");
        AddTypes(OrdinalType.Cardinal, "uint32");
        AddTypes(OrdinalType.Char, "ansichar", "widechar", "unicodechar");
        AddTypes(StringType.Unbounded, "unicodestring", "widestring", "utf8string", "rawbytestring");
        AddTypes(PascalType.Real, "valreal", "tdatetime", "tdate", "ttime");
        AddQuietly(Needs.Nothing, mustBeCalled: false,
            Integer("maxsmallint", short.MaxValue), Constant("slinebreak", new StringConstant("\n", default)),
            Constant("directoryseparator", new OrdinalConstant('/', OrdinalType.Char, default)));
        AddQuietly(Needs.Nothing, mustBeCalled: true,
            Form("sizeof", IntrinsicKind.SizeOf), Form("lo", IntrinsicKind.Lo), Form("hi", IntrinsicKind.Hi),
            Method("binstr", typeof(NumberBases), nameof(NumberBases.BinStr)),
            Method("octstr", typeof(NumberBases), nameof(NumberBases.OctStr)),
            Method("hexstr", typeof(NumberBases), nameof(NumberBases.HexStr)),
            Method("space", typeof(StrUtils), nameof(StrUtils.Space)),
            Method("popcnt", typeof(MathUtils), nameof(MathUtils.PopCnt)));
        AddQuietly(Needs.Run, mustBeCalled: true,
            Form("fillchar", IntrinsicKind.FillChar), Form("fillbyte", IntrinsicKind.FillChar),
            Form("fillword", IntrinsicKind.FillWord),
            Form("filldword", IntrinsicKind.FillDWord), Form("fillqword", IntrinsicKind.FillQWord),
            Form("move", IntrinsicKind.Move),
            Form("default", IntrinsicKind.Default), Form("assert", IntrinsicKind.Assert),
            Form("settextbuf", IntrinsicKind.Hint), Form("uniquestring", IntrinsicKind.Hint),
            Form("initialize", IntrinsicKind.Hint), Form("finalize", IntrinsicKind.Finalize), Form("slice", IntrinsicKind.Slice),
            Form("readstr", IntrinsicKind.ReadStr), Form("writestr", IntrinsicKind.WriteStr),
            Method("mkdir", typeof(Folders), nameof(Folders.MkDir)), Method("rmdir", typeof(Folders), nameof(Folders.RmDir)));
        foreach (string name in BitRoutines.Split(' '))
            AddQuietly(Needs.Nothing, mustBeCalled: true, Method(name.ToLowerInvariant(), typeof(Bits), name));
        AddQuietly(Needs.Run, mustBeCalled: false,
            new StandardFileSymbol("stdout"), new StandardFileSymbol("stderr"), new StandardFileSymbol("erroutput"),
            new NativeVariable(
                "exitcode", Process("exitcode", nameof(Control.ExitCode)), Process("exitcode", nameof(Control.SetExitCode))),
            new NativeVariable(
                "randseed", Method("randseed", typeof(Randoms), nameof(Randoms.RandSeed)),
                Method("randseed", typeof(Randoms), nameof(Randoms.SetRandSeed))));
        AddQuietly(Needs.Nothing, mustBeCalled: false, Type("decimal", PascalType.Decimal));
        AddQuietly(Needs.Nothing, mustBeCalled: true,
            Natives.Fractional("roundaway", nameof(Reals.RoundAway)),
            Method("strtodecimal", typeof(DecimalText), nameof(DecimalText.StrToFloat)),
            Form("sum", IntrinsicKind.Sum), Form("count", IntrinsicKind.Count), Form("average", IntrinsicKind.Average),
            Form("any", IntrinsicKind.Any), Form("all", IntrinsicKind.All), Form("filter", IntrinsicKind.Filter),
            Search("contains", nameof(Texts.Contains)), Search("replace", nameof(Texts.Replace)),
            Search("startswith", nameof(Texts.StartsWith)), Search("endswith", nameof(Texts.EndsWith)),
            Search("sametext", nameof(Texts.SameText)), Search("containstext", nameof(Texts.ContainsText)));
        AddQuietly(Needs.Host, mustBeCalled: false, Form("now", IntrinsicKind.Now), Form("today", IntrinsicKind.Today));
        AddQuietly(Needs.Host, mustBeCalled: true,
            Form("coalesce", IntrinsicKind.Coalesce), Form("date", IntrinsicKind.Date),
            Date("weeks", nameof(Dates.Weeks)), Date("days", nameof(Dates.Days)), Date("hours", nameof(Dates.Hours)),
            Date("minutes", nameof(Dates.Minutes)), Date("seconds", nameof(Dates.Seconds)),
            Date("addmonths", nameof(Dates.AddMonths)), Date("addyears", nameof(Dates.AddYears)),
            Method("datetostr", typeof(DateText), nameof(DateText.DateToStr)));
        return table;

        void AddTypes(PascalType type, params string[] names)
        {
            foreach (string name in names)
                AddQuietly(Needs.Nothing, mustBeCalled: false, Type(name, type));
        }

        void AddQuietly(Needs needs, bool mustBeCalled, params Symbol[] symbols)
        {
            foreach (Symbol symbol in symbols)
                table.Add(symbol.Name, new Entry(symbol, Extended, needs) { IsQuiet = true, MustBeCalled = mustBeCalled });
        }

        void Add(Dialect dialect, Needs needs, params Symbol[] symbols)
        {
            foreach (Symbol symbol in symbols)
                table.Add(symbol.Name, new Entry(symbol, dialect, needs));
        }
    }

    private static TypeSymbol Type(string name, PascalType type) => new(name, default, type);

    private static ConstantSymbol Constant(string name, Constant value) => new(name, default, value);

    private static ConstantSymbol Integer(string name, long value) => Constant(name, OrdinalConstant.Integer(value));

    private static Intrinsic Form(string name, IntrinsicKind kind) => new(name, kind);

    private static NativeRoutine Method(string name, Type owner, params string[] methods) => new(name, [owner], methods);

    private static NativeRoutine Numeric(string name, string method) =>
        new(name, [typeof(Integers), typeof(Reals), typeof(Decimals)], [method]);

    private static NativeRoutine Search(string name, string method) => Method(name, typeof(Texts), method);

    private static NativeRoutine Date(string name, string method) => Method(name, typeof(Dates), method);

    private static NativeRoutine Real(string name, string method) => Method(name, typeof(Reals), method);

    private static NativeRoutine Text(string name, params string[] methods) => Method(name, typeof(Strings), methods);

    private static NativeRoutine Convert(string name, string method) => Method(name, typeof(Conversions), method);

    private static NativeRoutine File(string name, string method) => Method(name, typeof(PascalFile), method);

    private static NativeRoutine Typed(string name, string method) => Method(name, typeof(TypedFile), method);

    private static NativeRoutine Process(string name, string method) => Method(name, typeof(Control), method);

    private static NativeRoutine Screen(string name, string method) => Method(name, typeof(Crt), method);

    /// <param name="Symbol">What the name stands for.</param>
    /// <param name="Dialect">The first dialect that has it.</param>
    /// <param name="Needs">What else it takes to use it.</param>
    internal sealed record Entry(Symbol Symbol, Dialect Dialect, Needs Needs)
    {
        /// <summary>True for a name that few Pascals have. Where it is not available, it is simply undeclared.</summary>
        public bool IsQuiet { get; init; }

        /// <summary>True when it exists only before a bracket, so that a variable <c>sum</c> can be undeclared.</summary>
        public bool MustBeCalled { get; init; }
    }
}
