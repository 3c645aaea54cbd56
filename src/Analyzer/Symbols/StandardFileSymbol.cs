using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

internal sealed class StandardFileSymbol(string name, TextSpan span = default) : Symbol(name, span)
{
    public bool IsOutput => Name == "output";

    public override string Description => "a variable";
}
