using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>
/// The names that a program gets by using a built-in unit, beyond those of the <see cref="Prelude"/>. Most are simply all public
/// methods of some classes of the runtime. A unit's table is made when a name is first sought in it.
/// </summary>
internal static class LibraryUnits
{
    private static readonly Dictionary<string, Lazy<Dictionary<string, Symbol>>> Units = new()
    {
        ["system"] = Table([], () => []),
        ["objpas"] = Table([], () => []),
        ["cthreads"] = Table([], () => []),
        ["cwstring"] = Table([], () => []),

        // Lazarus puts this one into every new program, also into those that have no class.
        ["classes"] = Table([], () => []),
        ["crt"] = Table([], () => []),
        ["sysutils"] = Table(
            [typeof(StrUtils), typeof(DateUtils), typeof(DateFormats), typeof(Clocks), typeof(FileNames), typeof(RealFormats)],
            SysUtils),
        ["math"] = Table([typeof(MathUtils)], Math),
        ["strutils"] = Table([typeof(StrUtils), typeof(NumberBases)], StringRoutines),
        ["dateutils"] = Table([typeof(DateUtils), typeof(Clocks)], Calendar),
        ["dos"] = Table([], Dos),
        ["types"] = Table([], ArrayTypes),
    };

    public static IEnumerable<string> Names => Units.Keys;

    public static bool Has(string unit) => Units.ContainsKey(unit);

    public static IReadOnlyDictionary<string, Symbol> Of(string unit) => Units[unit].Value;

    /// <summary>The unit of Free Pascal's that declares a name which we may lack, or null.</summary>
    public static string? FreePascalUnitOf(string name)
    {
        using var reader = new StreamReader(typeof(LibraryUnits).Assembly.GetManifestResourceStream("FreePascalNames.txt")!);
        string? unit = null;
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith('#'))
                unit = line[2..];
            else if (line.Split(' ').Contains(name))
                return unit;
        }
        return null;
    }

    private static Lazy<Dictionary<string, Symbol>> Table(Type[] classes, Func<Symbol[]> others) => new(() =>
    {
        Dictionary<string, Symbol> table = [];
        foreach (Type owner in classes)
        {
            foreach (MethodInfo method in owner.GetMethods(BindingFlags.Public | BindingFlags.Static))
                table[method.Name.ToLowerInvariant()] = Method(method.Name.ToLowerInvariant(), owner, method.Name);
        }
        foreach (Symbol symbol in others())
            table[symbol.Name] = symbol;
        return table;
    });

    private static Symbol[] SysUtils() =>
    [
        new Intrinsic("format", IntrinsicKind.Format), .. StringRoutines(),
        Method("inttohex", typeof(NumberBases), nameof(NumberBases.IntToHex)),
        Method("gettickcount", typeof(Clocks), nameof(Clocks.GetTickCount64)),
        Method("getenvironmentvariable", typeof(Control), nameof(Control.GetEnv)),
        Method("uinttostr", typeof(Conversions), nameof(Conversions.IntToStr)),
        .. Methods("", typeof(Conversions), "StrToInt64Def StrToFloatDef StrToBool BoolToStr"),
        .. Methods("", typeof(Conversions), "TryStrToInt TryStrToInt64 TryStrToFloat"),
        new NativeRoutine("strtoqword",
            [NativeMethod.OfRuntime(typeof(Conversions).GetMethod(nameof(Conversions.StrToUnsigned))!, OrdinalType.QWord)]),
        .. Numbered("ffgeneral ffexponent fffixed ffnumber ffcurrency"), .. Numbered("rfreplaceall rfignorecase"),
        new ConstantSymbol("pathdelim", default, new OrdinalConstant('/', OrdinalType.Char, default)),
        Integer("minsperhour", 60), Integer("secspermin", 60), Integer("msecspersec", 1000),
        Integer("hoursperday", 24), Integer("minsperday", 1440), Integer("secsperday", 86_400),
        Integer("msecsperday", 86_400_000),
        ArrayOf("tbytes", OrdinalType.Byte), ArrayOf("tstringarray", StringType.Unbounded),
    ];

    private static Symbol[] StringRoutines() =>
    [
        .. Methods("ansi", typeof(StrUtils), "LeftStr RightStr ReverseString CompareStr CompareText SameText ContainsStr"),
        .. Methods("ansi", typeof(StrUtils), "ContainsText StartsStr StartsText EndsStr EndsText ReplaceStr ReplaceText"),
        Method("posex", typeof(Strings), nameof(Strings.Pos)), Method("ansipos", typeof(Strings), nameof(Strings.Pos)),
        Method("midstr", typeof(Strings), nameof(Strings.Copy)), Method("ansimidstr", typeof(Strings), nameof(Strings.Copy)),
        Method("ansiuppercase", typeof(Strings), nameof(Strings.UpperCase)),
        Method("ansilowercase", typeof(Strings), nameof(Strings.LowerCase)),
        Method("inttobin", typeof(NumberBases), nameof(NumberBases.BinStr)),
    ];

    private static Symbol[] Math() =>
    [
        new TypeSymbol("float", default, PascalType.Real), new Intrinsic("sum", IntrinsicKind.Sum),
        new Intrinsic("sumint", IntrinsicKind.Sum),
        Method("minintvalue", typeof(MathUtils), nameof(MathUtils.MinValue)),
        Method("maxintvalue", typeof(MathUtils), nameof(MathUtils.MaxValue)),
        Method("cotan", typeof(MathUtils), nameof(MathUtils.Cot)), Method("secant", typeof(MathUtils), nameof(MathUtils.Sec)),
        Method("cosecant", typeof(MathUtils), nameof(MathUtils.Csc)),
        Method("randomrange", typeof(Randoms), nameof(Randoms.RandomRange)),
        Method("floor64", typeof(Reals), nameof(Reals.Floor)), Method("ceil64", typeof(Reals), nameof(Reals.Ceil)),
        new ConstantSymbol("maxdouble", default, new RealConstant(1.7e308, default)),
        new ConstantSymbol("mindouble", default, new RealConstant(5.0e-324, default)),
        Integer("lessthanvalue", -1), Integer("equalsvalue", 0), Integer("greaterthanvalue", 1),
    ];

    private static Symbol[] Calendar() =>
    [
        Method("today", typeof(Clocks), nameof(Clocks.Date)), Integer("monthsperyear", 12), Integer("daysperweek", 7),
        .. Numbered("daymonday daytuesday daywednesday daythursday dayfriday daysaturday daysunday", first: 1),
    ];

    private static Symbol[] Dos() =>
    [
        Method("getdate", typeof(Clocks), nameof(Clocks.GetDate)), Method("gettime", typeof(Clocks), nameof(Clocks.GetTime)),
        Method("getmscount", typeof(Clocks), nameof(Clocks.GetTickCount64)),
        Method("getenv", typeof(Control), nameof(Control.GetEnv)),
    ];

    private static Symbol[] ArrayTypes() =>
    [
        ArrayOf("tintegerdynarray", OrdinalType.Integer), ArrayOf("tint64dynarray", OrdinalType.Int64),
        ArrayOf("tbytedynarray", OrdinalType.Byte), ArrayOf("tbooleandynarray", OrdinalType.Boolean),
        ArrayOf("tdoubledynarray", PascalType.Real), ArrayOf("tstringdynarray", StringType.Unbounded),
    ];

    private static NativeRoutine Method(string name, Type owner, string method) => new(name, [owner], [method]);

    private static IEnumerable<Symbol> Methods(string prefix, Type owner, string names) =>
        names.Split(' ').Select(name => Method(prefix + name.ToLowerInvariant(), owner, name));

    private static ConstantSymbol Integer(string name, long value) => new(name, default, OrdinalConstant.Integer(value));

    private static IEnumerable<Symbol> Numbered(string names, int first = 0) =>
        names.Split(' ').Select((name, i) => Integer(name, first + i));

    private static TypeSymbol ArrayOf(string name, PascalType element) => new(name, default, new DynamicArrayType(element));
}
