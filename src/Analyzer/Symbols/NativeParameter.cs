using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;

namespace PascalMinus.Analyzer.Symbols;

/// <param name="Clr">The .NET type, without any <c>ref</c>.</param>
/// <param name="Type">What an argument is converted to. For a file, <paramref name="Clr"/> tells which kinds will do.</param>
/// <param name="IsVar">Whether the method may change the argument.</param>
internal sealed record NativeParameter(Type Clr, PascalType Type, bool IsVar)
{
    public const int Misfit = 1 << 20;

    public int CostOf(PascalType argument) => (Type, argument) switch
    {
        (FileType, FileType file) => Clr.IsAssignableFrom(file.IsText ? typeof(TextFile) : typeof(TypedFile)) ? 0 : Misfit,
        (StringType, StringType) => 0,
        (OrdinalType to, OrdinalType from) when to.Host == from.Host => to.Values.Contains(from.Values) ? 0 : 1,
        _ when Type == argument => 0,
        _ when IsVar => Misfit,
        (StringType, _) when Compatibility.IsText(argument) => 2,
        ({ IsReal: true }, { IsInteger: true }) => 2,
        (HostType to, HostType from) when to.Clr.IsAssignableFrom(from.Clr) && !to.Clr.IsValueType => 1,
        _ => Misfit,
    };
}
