namespace PascalMinus.Analyzer.Types;

internal sealed class PointerType(string domainName) : PascalType
{
    /// <summary>Set at the end of the type section, since the domain may be defined later in it.</summary>
    public PascalType Domain { get; set; } = Error;

    public override long Size => 8;

    protected override string Describe() => $"^{domainName}";
}
