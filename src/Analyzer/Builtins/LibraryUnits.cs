using System.Globalization;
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
        ["cmem"] = Table([], () => []),
        ["variants"] = Table([], () => []),

        // Lazarus puts this one into every new program, also into those that have no class.
        ["classes"] = Table([], () => []),
        ["crt"] = Table([], Screen),
        ["sysutils"] = Table(
            [typeof(StrUtils), typeof(DateUtils), typeof(DateFormats), typeof(Clocks), typeof(FileNames), typeof(RealFormats)],
            SysUtils),
        ["math"] = Table([typeof(MathUtils)], Math),
        ["strutils"] = Table([typeof(StrUtils), typeof(NumberBases)], StringRoutines),
        ["dateutils"] = Table([typeof(DateUtils), typeof(Periods), typeof(Clocks)], Calendar),
        ["dos"] = Table([], Dos),
        ["types"] = Table([], ArrayTypes),
    };

    public static IEnumerable<string> Names => Units.Keys;

    private static DateTimeFormatInfo Calendars => DateTimeFormatInfo.InvariantInfo;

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

    private static Symbol[] Screen() =>
    [
        .. Methods("", typeof(Crt), "ScreenWidth ScreenHeight WindMin WindMinX WindMinY WindMax WindMaxX WindMaxY"),
        Method("cursorbig", typeof(Crt), nameof(Crt.CursorOn)),
    ];

    private static Symbol[] SysUtils() =>
    [
        new Intrinsic("format", IntrinsicKind.Format), .. StringRoutines(),
        Method("inttohex", typeof(NumberBases), nameof(NumberBases.IntToHex)),
        Method("gettickcount", typeof(Clocks), nameof(Clocks.GetTickCount64)),
        Method("getenvironmentvariable", typeof(Control), nameof(Control.GetEnv)),
        Method("samestr", typeof(PascalString), nameof(PascalString.Equal)),
        Method("uinttostr", typeof(Conversions), nameof(Conversions.IntToStr)),
        .. Methods("", typeof(Conversions), "StrToInt64Def StrToFloatDef StrToBool BoolToStr"),
        .. Methods("", typeof(Conversions), "TryStrToInt TryStrToInt64 TryStrToFloat TryStrToBool StrToBoolDef"),
        Method("strtoqword", typeof(Conversions), nameof(Conversions.StrToUnsigned)),
        Method("strtouint64", typeof(Conversions), nameof(Conversions.StrToUnsigned)),
        Setting(nameof(FormatSettings.DecimalSeparator)), Setting(nameof(FormatSettings.ThousandSeparator)),
        Setting(nameof(FormatSettings.DateSeparator)), Setting(nameof(FormatSettings.ShortDateFormat)),
        Texts("longmonthnames", Calendars.MonthNames[..12]), Texts("shortmonthnames", Calendars.AbbreviatedMonthNames[..12]),
        Texts("longdaynames", Calendars.DayNames), Texts("shortdaynames", Calendars.AbbreviatedDayNames),
        Type("tsyscharset", new SetType(OrdinalType.Char, isPacked: false)), Type("tfilename", StringType.Unbounded),
        Type("treplaceflags", new SetType(OrdinalType.Integer.Subrange(0, 1), isPacked: false)),
        Type("tstringsplitoptions", HostTypes.Shared.Map(typeof(TStringSplitOptions))!),
        .. Numbered("ffgeneral ffexponent fffixed ffnumber ffcurrency"), .. Numbered("rfreplaceall rfignorecase"),
        new ConstantSymbol("pathdelim", default, new OrdinalConstant('/', OrdinalType.Char, default)),
        Integer("minsperhour", 60), Integer("secspermin", 60), Integer("msecspersec", 1000),
        Integer("hoursperday", 24), Integer("minsperday", 1440), Integer("secsperday", 86_400),
        Integer("secsperhour", 3600), Integer("msecsperday", 86_400_000),
        new ConstantSymbol("emptystr", default, new StringConstant("", default)),
        ArrayOf("tbytes", OrdinalType.Byte), ArrayOf("tstringarray", StringType.Unbounded),
    ];

    private static Symbol[] StringRoutines() =>
    [
        .. Methods("ansi", typeof(StrUtils), "LeftStr RightStr ReverseString CompareStr CompareText SameText ContainsStr"),
        .. Methods("ansi", typeof(StrUtils), "ContainsText StartsStr StartsText EndsStr EndsText ReplaceStr ReplaceText"),
        .. Methods("ansi", typeof(StrUtils), "IndexStr IndexText MatchStr MatchText"),
        Method("posex", typeof(Strings), nameof(Strings.Pos)), Method("ansipos", typeof(Strings), nameof(Strings.Pos)),
        new ConstantSymbol("stdworddelims", default, WordDelimiters()),
        Method("rposex", typeof(StrUtils), nameof(StrUtils.RPos)),
        Method("midstr", typeof(Strings), nameof(Strings.Copy)), Method("ansimidstr", typeof(Strings), nameof(Strings.Copy)),
        Method("ansiuppercase", typeof(Strings), nameof(Strings.UpperCase)),
        Method("ansilowercase", typeof(Strings), nameof(Strings.LowerCase)),
        Method("inttobin", typeof(NumberBases), nameof(NumberBases.BinStr)),
    ];

    private static Symbol[] Math() =>
    [
        Type("float", PascalType.Real), new Intrinsic("sum", IntrinsicKind.Sum),
        new Intrinsic("sumint", IntrinsicKind.Sum),
        Method("minintvalue", typeof(MathUtils), nameof(MathUtils.MinValue)),
        Method("maxintvalue", typeof(MathUtils), nameof(MathUtils.MaxValue)),
        Method("cotan", typeof(MathUtils), nameof(MathUtils.Cot)), Method("secant", typeof(MathUtils), nameof(MathUtils.Sec)),
        Method("cosecant", typeof(MathUtils), nameof(MathUtils.Csc)),
        Method("arcosh", typeof(MathUtils), nameof(MathUtils.ArcCosh)),
        Method("arsinh", typeof(MathUtils), nameof(MathUtils.ArcSinh)),
        Method("artanh", typeof(MathUtils), nameof(MathUtils.ArcTanh)), .. Methods("", typeof(Randoms), "RandomRange RandG"),
        Method("floor64", typeof(Reals), nameof(Reals.Floor)), Method("ceil64", typeof(Reals), nameof(Reals.Ceil)),
        Real("maxdouble", 1.7e308), Real("mindouble", 5.0e-324), Real("maxsingle", 3.4e38), Real("minsingle", 1.5e-45),
        Real("infinity", double.PositiveInfinity), Real("neginfinity", double.NegativeInfinity),
        Type("tvaluesign", OrdinalType.Integer.Subrange(-1, 1)), Type("tvaluerelationship", OrdinalType.Integer.Subrange(-1, 1)),
        .. Numbered("negativevalue zerovalue positivevalue", first: -1),
        Integer("lessthanvalue", -1), Integer("equalsvalue", 0), Integer("greaterthanvalue", 1),
    ];

    private static Symbol[] Calendar() =>
    [
        Method("today", typeof(Clocks), nameof(Clocks.Date)), Integer("monthsperyear", 12), Integer("daysperweek", 7),
        .. Numbered("daymonday daytuesday daywednesday daythursday dayfriday daysaturday daysunday", first: 1),
        .. Calendars.MonthNames[..12].Select((name, i) => Integer($"month{name.ToLowerInvariant()}", i + 1)),
        Real("onehour", 1.0 / 24), Real("oneminute", 1.0 / 1440), Real("onesecond", 1.0 / 86_400),
        Method("houroftheday", typeof(DateUtils), nameof(DateUtils.HourOf)),
        Method("dayofthemonth", typeof(DateUtils), nameof(DateUtils.DayOf)),
        Method("weekoftheyear", typeof(DateUtils), nameof(DateUtils.WeekOf)),
        Method("monthoftheyear", typeof(DateUtils), nameof(DateUtils.MonthOf)),
        Method("issameday", typeof(Periods), nameof(Periods.SameDate)),
    ];

    private static Symbol[] Dos() =>
    [
        Method("getdate", typeof(Clocks), nameof(Clocks.GetDate)), Method("gettime", typeof(Clocks), nameof(Clocks.GetTime)),
        Method("getmscount", typeof(Clocks), nameof(Clocks.GetTickCount64)),
        Method("getenv", typeof(Control), nameof(Control.GetEnv)),
        .. "pathstr dirstr namestr extstr".Split(' ').Select(name => Type(name, new StringType(255))),
    ];

    private static Symbol[] ArrayTypes() =>
    [
        ArrayOf("tintegerdynarray", OrdinalType.Integer), ArrayOf("tint64dynarray", OrdinalType.Int64),
        ArrayOf("tbytedynarray", OrdinalType.Byte), ArrayOf("tbooleandynarray", OrdinalType.Boolean),
        ArrayOf("tdoubledynarray", PascalType.Real), ArrayOf("tstringdynarray", StringType.Unbounded),
    ];

    private static SetConstructor WordDelimiters()
    {
        IEnumerable<int> codes = Enumerable.Range(0, ' ' + 1).Concat(",.;/\\:'\"`()[]{}".Select(c => (int)c));
        SetMember[] members =
            [.. codes.Select(code => new SetMember(new OrdinalConstant(code, OrdinalType.Char, default), null))];
        return new SetConstructor(members, new SetType(OrdinalType.Char, isPacked: null), default);
    }

    private static NativeRoutine Method(string name, Type owner, string method) => new(name, [owner], [method]);

    private static IEnumerable<Symbol> Methods(string prefix, Type owner, string names) =>
        names.Split(' ').Select(name => Method(prefix + name.ToLowerInvariant(), owner, name));

    private static ConstantSymbol Integer(string name, long value) => new(name, default, OrdinalConstant.Integer(value));

    private static IEnumerable<Symbol> Numbered(string names, int first = 0) =>
        names.Split(' ').Select((name, i) => Integer(name, first + i));

    private static ConstantSymbol Real(string name, double value) => new(name, default, new RealConstant(value, default));

    private static ConstantSymbol Texts(string name, string[] texts) => new(name, default, new ArrayValue(
        [.. texts.Select(text => new StringConstant(text, default))],
        new ArrayType(OrdinalType.Integer.Subrange(1, texts.Length), StringType.Unbounded, isPacked: false),
        default));

    private static NativeVariable Setting(string method)
    {
        string name = method.ToLowerInvariant();
        return new(name, Method(name, typeof(FormatSettings), method), Method(name, typeof(FormatSettings), $"Set{method}"));
    }

    private static TypeSymbol Type(string name, PascalType type) => new(name, default, type);

    private static TypeSymbol ArrayOf(string name, PascalType element) => Type(name, new DynamicArrayType(element));
}
