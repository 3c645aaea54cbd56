using System.Globalization;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Labels and <c>goto</c>.</summary>
internal sealed class Jumps(Context context)
{
    private readonly Dictionary<(Routine Owner, string Name), Label> labels = [];

    // The labels, in the order of their statements' ends, that no for or with has enclosed yet.
    private readonly List<Label> unsealed = [];

    /// <summary>ISO Pascal lets a goto reach the statements of any sequence that it stands in.</summary>
    public static void ReachFromWithin(List<Statement> sequence, TextSpan span)
    {
        foreach (Statement statement in sequence)
        {
            if (statement is Labeled labeled)
                labeled.Label.Reach = span;
        }
    }

    public void DeclareLabel(Token token)
    {
        if (KeyOf(token) is not { } key)
            return;
        var label = new Label(context.Names.Spell(token), token.Span, context.Current);
        if (labels.TryAdd((context.Current, key), label))
            context.Current.Labels.Add(label);
        else
            context.Report(token.Span, Messages.AlreadyDeclared(label.Name, context.LineOf(labels[(context.Current, key)].Span)));
    }

    public Statement Labeled(Token token, Statement body, Token next)
    {
        if (Find(token, outward: false) is not { } label)
            return body;
        if (label.Site is { } earlier)
        {
            context.Report(token.Span, Messages.LabelSitedTwice(label.Name, context.LineOf(earlier)));
            return body;
        }
        label.Site = token.Span;
        if (context.IsIso)
            label.Reach = token.Span.To(next.Span);
        else
            unsealed.Add(label);
        return new Labeled(label, body, token.Span);
    }

    public Statement Goto(Token token)
    {
        if (Find(token, outward: true) is not { } label)
            return new Block([]);
        label.Gotos.Add((token.Span, label.Owner != context.Current));
        return new Goto(label, token.Span);
    }

    /// <summary>Even the extended dialect allows no jump into a for or a with, whose head would be skipped.</summary>
    public void Seal(TextSpan statement)
    {
        while (unsealed.Count > 0 && unsealed[^1].Site!.Value.Start >= statement.Start)
        {
            unsealed[^1].Reach = statement;
            unsealed.RemoveAt(unsealed.Count - 1);
        }
    }

    public void CheckLabels(Routine routine, Statement body)
    {
        if (routine.Labels.Count == 0)
            return;
        HashSet<Label> outermost = [.. (body as Block)?.Statements.OfType<Labeled>().Select(statement => statement.Label) ?? []];
        foreach (Label label in routine.Labels)
        {
            if (label.Site is null)
            {
                if (context.IsIso || label.Gotos.Count > 0)
                    context.Report(label.Span, Messages.LabelNotSited(label.Name));
                continue;
            }
            foreach ((TextSpan jump, bool isFromInside) in label.Gotos)
            {
                bool mayReach = isFromInside ? outermost.Contains(label) : label.IsInReachOf(jump);
                if (!mayReach)
                    context.Report(jump, Messages.GotoIntoStatement(label.Name));
            }
        }
    }

    private Label? Find(Token token, bool outward)
    {
        if (KeyOf(token) is not { } key)
            return null;
        for (Routine? routine = context.Current; routine is not null; routine = outward ? routine.Parent : null)
        {
            if (labels.TryGetValue((routine, key), out Label? label))
                return label;
        }
        context.Report(token.Span, Messages.LabelNotDeclared(context.Names.Spell(token)));
        return null;
    }

    private string? KeyOf(Token token) => token.Kind switch
    {
        TokenKind.Integer => context.Tokens.IntegerValue(token).ToString(CultureInfo.InvariantCulture),
        TokenKind.Name => context.Tokens.NameText(token.Value),
        _ => null,
    };
}
