using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// What a fault calls a place, such as <c>grid[2, 5].color</c>. The indices are those that the program had then.
/// </summary>
/// <param name="Text">What follows the last index, or all if there is none.</param>
internal sealed record PlaceName(string Text)
{
    private LastIndex? Last { get; init; }

    public PlaceName Field(string name) => this with { Text = $"{Text}.{name}" };

    public PlaceName Element(IrExpression index, OrdinalType type)
    {
        PlaceName before = this with { Text = Last is not null && Text == "]" ? ", " : $"{Text}[" };
        return new PlaceName("]") { Last = new LastIndex(before, index, type) };
    }

    /// <summary>The code that makes the name, which runs only for a fault.</summary>
    public IrExpression Spell(MarkCode code)
    {
        if (Last is not var (before, index, type))
            return new IrText(Text);
        string names = type.IsChar ? "'" : type.IsBoolean ? "false true" : string.Join(' ', type.Host.Members);
        if (type.Kind == OrdinalKind.Enumeration)
            index = MarkAddress.Sum(index, new IrInteger(-type.Host.Low));
        return code.Call(nameof(Marks.Indexed), before.Spell(code), index, new IrText(names), new IrText(Text));
    }

    private sealed record LastIndex(PlaceName Before, IrExpression Value, OrdinalType Type);
}
