namespace PascalMinus.Grammars;

/// <summary>Where reading, building and parsing give up. docs/grammars.md states each.</summary>
internal static class GrammarLimits
{
    public const int FileLength = 2_000_000;
    public const int Nesting = 500;

    /// <summary>Symbols and productions stay below 2^16, so that an entry of the semi-LL(2) table packs into 64 bits.</summary>
    public const int Symbols = 50_000;
    public const int Productions = 50_000;

    public const long AnalysisSteps = 300_000_000;
    public const int TableEntries = 5_000_000;
    public const int PrintedCells = 10_000_000;
    public const int AhoUllmanRows = 20_000;

    public const long ExampleSteps = 30_000_000;
    public const int ExampleLength = 1_000;
    public const int AmbiguityStatesPerConflict = 10_000;
    public const int AmbiguityStates = 300_000;
    public const long SecondTreeSteps = 3_000_000;

    public const long ParseSteps = 500_000_000;
    public const int StackLinks = 20_000_000;
    public const int TreeNodes = 5_000_000;
}
