using PascalMinus.Editing;

namespace PascalMinus.LanguageServer.Protocol;

/// <summary>The protocol's two numberings of the kinds of names, which choose the icons.</summary>
internal static class Kinds
{
    public static int OfCompletion(NameKind kind) => NumbersOf(kind).Completion;

    public static int OfSymbol(NameKind kind) => NumbersOf(kind).Symbol;

    private static (int Completion, int Symbol) NumbersOf(NameKind kind) => kind switch
    {
        NameKind.Variable or NameKind.Parameter => (6, 13),
        NameKind.Field => (5, 8),
        NameKind.Constant => (21, 14),
        NameKind.EnumerationMember => (20, 22),
        NameKind.Type => (7, 5),
        NameKind.Record => (22, 23),
        NameKind.Routine => (3, 12),
        NameKind.Module => (9, 2),
        _ => (14, 20),
    };
}
