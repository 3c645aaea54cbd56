using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>
/// Single-token repair. At each syntax error it keeps the change of one token with which the parser gets furthest.
/// An error that no such change cures is left to the follow sets.
/// </summary>
internal sealed class Repairer(Goal goal, TokenList tokens, Findings findings, Doubts doubts)
{
    // A repair must carry the parser over so many tokens.
    private const int Proof = 3;

    private int surplus = Nesting.OfAll(tokens).Surplus;

    public Reading RepairAndRead()
    {
        var search = new RepairSearch(goal, tokens, findings.Dialect);
        for (int errors = 0; errors <= DiagnosticBag.MaxErrors && search.NextError() is { } error; errors++)
            Choose(search.TryRepairs(error, surplus), error.LastToken);

        var reading = new Reading(goal, tokens, findings, doubts);
        for (int index = 0; index < tokens.Count; index++)
        {
            if (tokens[index] is { Kind: TokenKind.Name, Value: Repair.MissingName } missing)
                tokens[index] = missing with { Kind = TokenKind.Unknown };
        }
        return reading;
    }

    private void Choose(List<Trial> trials, int error)
    {
        trials.RemoveAll(trial => !trial.IsFlawless && !IsSound(trial, error));

        // With another error ahead, a far-fetched repair may get past it by luck. A well-known slip is the better guess.
        if (!trials.Exists(trial => trial.IsFlawless) && trials.Exists(trial => trial.Repair.IsWellKnown(tokens)))
            trials.RemoveAll(trial => !trial.Repair.IsWellKnown(tokens));
        if (trials.Count == 0)
            return;

        // Of those that get furthest: the least outside the dialect, then the likeliest, then the first tried.
        int furthest = trials.Max(trial => trial.Reach);
        trials.RemoveAll(trial => trial.Reach < furthest);
        Repair best = trials.MinBy(trial => (trial.Refusals, trial.Repair.Cost(tokens)))!.Repair;
        Apply(best, error, best.IsCertain(tokens) ? null : Extent(trials));
    }

    // Whether a repair that runs into another error has cured this one, and not just put it off.
    private bool IsSound(Trial trial, int error)
    {
        if (trial.Repair.IsWellKnown(tokens))
            return trial.Repair.Edit == Edit.Insert || HasProof(trial, error);
        if (Math.Abs(surplus + trial.Repair.Balance(tokens)) > Math.Abs(surplus))
            return false;

        // It must carry the parser to the end of the statement, or of its head.
        for (int index = error + 1; index < tokens.Count && tokens.PlaceOf(index) <= trial.Reach; index++)
        {
            bool isPastEnd = tokens[index - 1].Kind is TokenKind.Semicolon or TokenKind.Then or TokenKind.Do;
            if (isPastEnd || tokens.StartsLine(index))
                return HasProof(trial, error);
        }
        return false;
    }

    private bool HasProof(Trial trial, int error) => error + Proof < tokens.Count && trial.Reach >= tokens.PlaceOf(error + Proof);

    private void Apply(Repair repair, int error, TextSpan? doubt)
    {
        // An error that the lexer has reported needs no second message.
        if (!doubts.Touch(tokens.SpanOf(Math.Max(0, Math.Min(repair.Index, error - 1)), error)))
            findings.Report(repair.Place(tokens), repair.Explain(tokens));
        if (doubt is { } span)
            doubts.Add(span, repair.Edit == Edit.Insert ? default : tokens[repair.Index]);

        surplus += repair.Balance(tokens);
        if (repair.Edit == Edit.Insert)
            tokens.Insert(repair.Index, repair.NewToken(tokens));
        else if (repair.Edit == Edit.Replace)
            tokens[repair.Index] = repair.NewToken(tokens);
        else
            tokens.RemoveAt(repair.Index);
    }

    // Any of the repairs that do equally well may be the right one, so all that they touch on their lines is in doubt.
    private TextSpan Extent(List<Trial> trials)
    {
        TextSpan extent = trials[0].Repair.Place(tokens);
        foreach (Repair repair in trials.Select(trial => trial.Repair))
        {
            int next = Math.Min(repair.Edit == Edit.Insert ? repair.Index : repair.Index + 1, tokens.Count - 1);
            TextSpan place = repair.Place(tokens);
            extent = extent.To(place with { Length = Math.Max(1, place.Length) });
            if (repair.Index > 0 && (!tokens.StartsLine(repair.Index) || place.Length == 0))
                extent = extent.To(tokens[repair.Index - 1].Span);
            if (!tokens.StartsLine(next))
                extent = extent.To(tokens[next].Span);
        }
        return extent;
    }
}
