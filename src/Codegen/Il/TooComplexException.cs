using PascalMinus.Text;

namespace PascalMinus.Codegen.Il;

/// <summary>Ends the emission of a statement that has more operands waiting than the JIT could cope with.</summary>
internal sealed class TooComplexException(TextSpan statement) : Exception
{
    public TextSpan Statement { get; } = statement;
}
