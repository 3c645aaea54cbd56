using System.Globalization;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Labels and <c>goto</c>.</summary>
internal sealed class JumpRoutines(TokenList tokens, Reporter reporter, BlockNesting nesting, Names names, LabelReach reach)
{
    private readonly Dictionary<(Routine Owner, string Name), Label> labels = [];

    public void DeclareLabel(Token token)
    {
        if (KeyOf(token) is not { } key)
            return;
        var label = new Label(names.Spell(token), token.Span, nesting.Current);
        if (labels.TryGetValue((nesting.Current, key), out Label? earlier))
        {
            reporter.Report(token.Span, Messages.AlreadyDeclared(label.Name, reporter.LineOf(earlier.Span)));
            return;
        }
        labels.Add((nesting.Current, key), label);
        nesting.Current.Labels.Add(label);
        names.Index?.Note(token.Span, label);
    }

    public Statement Labeled(Token token, Statement body, Token next)
    {
        if (Find(token, outward: false) is not { } label)
            return body;
        if (label.Site is { } earlier)
        {
            reporter.Report(token.Span, Messages.LabelSitedTwice(label.Name, reporter.LineOf(earlier)));
            return body;
        }
        label.Site = token.Span;
        reach.Place(label, token.Span.To(next.Span));
        return new Labeled(label, body, token.Span);
    }

    public Statement Goto(Token token)
    {
        if (Find(token, outward: true) is not { } label)
            return new Block([]);
        label.Gotos.Add((token.Span, label.Owner != nesting.Current));
        return new Goto(label, token.Span);
    }

    private Label? Find(Token token, bool outward)
    {
        if (KeyOf(token) is not { } key)
            return null;
        for (Routine? routine = nesting.Current; routine is not null; routine = outward ? routine.Parent : null)
        {
            if (!labels.TryGetValue((routine, key), out Label? label))
                continue;
            names.Index?.Note(token.Span, label);
            return label;
        }
        reporter.Report(token.Span, Messages.LabelNotDeclared(names.Spell(token)));
        return null;
    }

    private string? KeyOf(Token token) => token.Kind switch
    {
        TokenKind.Integer => tokens.IntegerValue(token).ToString(CultureInfo.InvariantCulture),
        TokenKind.Name => tokens.NameText(token.Value),
        _ => null,
    };
}
