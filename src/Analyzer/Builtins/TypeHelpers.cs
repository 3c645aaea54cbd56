using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>What <c>sysutils</c> lets a string or a number be asked after a period, as in <c>s.Length</c>.</summary>
internal static class TypeHelpers
{
    public static NativeRoutine Join => field ??= Routine("join", typeof(StringHelpers), nameof(StringHelpers.Join));

    private static Dictionary<string, NativeRoutine> OfStrings => field ??= Table(
    [
        Routine("length", typeof(Strings), nameof(Strings.Length)),
        Routine("toupper", typeof(Strings), nameof(Strings.UpperCase)),
        Routine("tolower", typeof(Strings), nameof(Strings.LowerCase)),
        Routine("contains", typeof(StrUtils), nameof(StrUtils.ContainsStr)),
        Routine("replace", typeof(StrUtils), nameof(StrUtils.ReplaceStr), nameof(StrUtils.StringReplace)),
        Routine("tointeger", typeof(Conversions), nameof(Conversions.StrToInt)),
        Routine("toint64", typeof(Conversions), nameof(Conversions.StrToInt64)),
        Routine("todouble", typeof(Conversions), nameof(Conversions.StrToFloat)),
        .. Namesakes(typeof(Strings), "Trim TrimLeft TrimRight"),
        .. Namesakes(typeof(Texts), "StartsWith EndsWith"),
        .. Namesakes(typeof(StringHelpers), "IsEmpty IndexOf LastIndexOf CountChar Substring PadLeft PadRight Split"),
    ]);

    private static Dictionary<string, NativeRoutine> OfIntegers => field ??= Table(
    [
        Routine("tostring", typeof(Conversions), nameof(Conversions.IntToStr)),
        Routine("tohexstring", typeof(NumberBases), nameof(NumberBases.IntToHex)),
    ]);

    private static Dictionary<string, NativeRoutine> OfReals =>
        field ??= Table([Routine("tostring", typeof(Conversions), nameof(Conversions.FloatToStr))]);

    /// <summary>By their names in lower case. Each takes the value first. Null for a type that has none.</summary>
    public static Dictionary<string, NativeRoutine>? Of(PascalType type) => type switch
    {
        StringType => OfStrings,
        { IsInteger: true } or { IsQWord: true } => OfIntegers,
        _ => type.IsReal ? OfReals : null,
    };

    private static Dictionary<string, NativeRoutine> Table(NativeRoutine[] helpers) =>
        helpers.ToDictionary(helper => helper.Name);

    private static NativeRoutine Routine(string name, Type owner, params string[] methods) => new(name, [owner], methods);

    private static IEnumerable<NativeRoutine> Namesakes(Type owner, string methods) =>
        methods.Split(' ').Select(method => Routine(method.ToLowerInvariant(), owner, method));
}
