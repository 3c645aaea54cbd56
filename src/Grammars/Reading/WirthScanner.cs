using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>Wirth's EBNF: <c>Sum = Term { "+" Term } .</c></summary>
internal sealed class WirthScanner(string text, DiagnosticBag diagnostics) : GrammarScanner(text, diagnostics)
{
    public override string RuleEnd => "'.'";

    protected override void ScanOne()
    {
        if (SkipBlank() || SkipLineComment("#") || SkipComment("(*", "*)"))
            return;
        if (Text[At] is '"' or '\'')
            ScanQuoted();
        else if ("=|.()[]{}".Contains(Text[At]))
            Take(GrammarTokenKind.Punctuation, 1);
        else
            ScanWord();
    }

    protected override List<GrammarToken> Translate() => Tokens.FindAll(token => !Shorthands.IsEpsilon(token));
}
