using PascalMinus.Runtime;
using static PascalMinus.Codegen.Interpreting.SpanShape;
using Chars = System.ReadOnlySpan<char>;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>
/// The signatures of the runtime's functions that take spans. Native AOT has code only for those that it sees here, and a test
/// names any that is missing.
/// </summary>
internal static class SpanShapes
{
    public static SpanShape[] All { get; } =
    [
        Of<Chars, Run, Site, PascalString>(),
        Of<bool, Chars, Chars, Run, Site, PascalString>(),
        Of<char, Chars, long, Run, Site, PascalString>(),
        Of<Chars, bool>(),
        Of<Chars, bool, bool>(),
        Of<Chars, char, int>(),
        Of<Chars, char, Run, Site, PascalString>(),
        Of<Chars, Chars, bool>(),
        Of<Chars, Chars, Chars, Run, Site, PascalString>(),
        Of<Chars, Chars, int>(),
        Of<Chars, Chars, long, bool>(),
        Of<Chars, Chars, long, int>(),
        Of<Chars, Chars, long, Run, Site, int>(),
        Of<Chars, Chars, Run, Site, bool>(),
        Of<Chars, Chars, Run, Site, DynamicArray>(),
        Of<Chars, Chars, Run, Site, int>(),
        Of<Chars, Chars, Run, Site, PascalString>(),
        Of<Chars, Chars, TStringSplitOptions, Run, Site, DynamicArray>(),
        Of<Chars, double, double>(),
        Of<Chars, double, Run, Site, PascalString>(),
        Of<Chars, int>(),
        Of<Chars, int, long, Run, Site, PascalString>(),
        Of<Chars, int, Run, Site, PascalString>(),
        Of<Chars, long, char>(),
        Of<Chars, long, char, Run, Site, PascalString>(),
        Of<Chars, long, long, Chars, Run, Site, PascalString>(),
        Of<Chars, long, long, Run, Site, PascalString>(),
        Of<Chars, long, long>(),
        Of<Chars, long, Run, Site, PascalString>(),
        Of<Chars, long, Site, char>(),
        Of<Chars, long, Site, int>(),
        Of<Chars, Run, PascalString>(),
        Of<Chars, FormatList, Run, Site, PascalString>(),
        Of<Chars, Run, Site, bool>(),
        Of<Chars, Run, Site, double>(),
        Of<Chars, Run, Site, FormatArgument>(),
        Of<Chars, Site, bool>(),
        Of<Chars, Site, decimal>(),
        Of<Chars, Site, double>(),
        Of<Chars, Site, int>(),
        Of<Chars, Site, long>(),
        Of<long, Chars, Run, Site, PascalString>(),
    ];
}
