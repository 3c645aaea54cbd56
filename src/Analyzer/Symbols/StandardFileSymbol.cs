using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

internal sealed class StandardFileSymbol(string name, TextSpan span = default) : Symbol(name, span)
{
    public StandardStream Stream => Name switch
    {
        "input" => StandardStream.Input,
        "output" or "stdout" => StandardStream.Output,
        _ => StandardStream.Error,
    };

    public override string Description => "a variable";
}
