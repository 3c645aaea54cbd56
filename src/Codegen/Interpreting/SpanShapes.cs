using PascalMinus.Runtime;
using static PascalMinus.Codegen.Interpreting.SpanInvokers;
using Chars = System.ReadOnlySpan<char>;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>
/// The signatures of the runtime's functions that take spans. Native AOT has code only for those that it sees here, and a test
/// names any that is missing.
/// </summary>
internal static class SpanShapes
{
    public static Delegate[] All =>
    [
        Bind<Chars, Run, Site, PascalString>,
        Bind<bool, Chars, Chars, Run, Site, PascalString>,
        Bind<char, Chars, long, Run, Site, PascalString>,
        Bind<Chars, bool>,
        Bind<Chars, char, Run, Site, PascalString>,
        Bind<Chars, Chars, bool>,
        Bind<Chars, Chars, Chars, Run, Site, PascalString>,
        Bind<Chars, Chars, int>,
        Bind<Chars, Chars, long, int>,
        Bind<Chars, Chars, Run, Site, bool>,
        Bind<Chars, Chars, Run, Site, int>,
        Bind<Chars, Chars, Run, Site, PascalString>,
        Bind<Chars, double, double>,
        Bind<Chars, double, Run, Site, PascalString>,
        Bind<Chars, int>,
        Bind<Chars, long, char>,
        Bind<Chars, long, long, Chars, Run, Site, PascalString>,
        Bind<Chars, long, long, Run, Site, PascalString>,
        Bind<Chars, long, long>,
        Bind<Chars, long, Run, Site, PascalString>,
        Bind<Chars, long, Site, char>,
        Bind<Chars, long, Site, int>,
        Bind<Chars, Run, PascalString>,
        Bind<Chars, Run, Run, Site, PascalString>,
        Bind<Chars, Run, Site, bool>,
        Bind<Chars, Run, Site, double>,
        Bind<Chars, Run, Site, FormatArgument>,
        Bind<Chars, Site, bool>,
        Bind<Chars, Site, decimal>,
        Bind<Chars, Site, double>,
        Bind<Chars, Site, int>,
        Bind<Chars, Site, long>,
        Bind<long, Chars, Run, Site, PascalString>,
    ];
}
