namespace PascalMinus.Analyzer.Types;

internal sealed class FileType(PascalType component) : PascalType
{
    public static readonly FileType Text = new(OrdinalType.Char) { Name = "text" };

    public PascalType Component { get; } = component;

    public bool IsText => this == Text;

    public override long Size => 8;

    public override int Depth { get; } = component.Depth + 1;

    public override bool HasFile => true;

    protected override string Describe() => $"file of {Component}";
}
