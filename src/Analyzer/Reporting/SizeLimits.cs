namespace PascalMinus.Analyzer.Reporting;

/// <summary>Bounds that keep every accepted program within what .NET can load.</summary>
internal static class SizeLimits
{
    public const long VariableBytes = 2_000_000_000;
    public const int TypeDepth = 100;
    public const int Fields = 1000;
    public const int Parameters = 255;
    public const int LocalVariables = 10_000;
    public const int GlobalVariables = 60_000;
    public const int Routines = 500_000;
    public const int StringCapacity = 32_767;
    public const int FileComponentBytes = 64 << 20;
}
