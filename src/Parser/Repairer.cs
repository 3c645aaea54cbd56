using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>
/// Single-token repair. At each syntax error it tries to insert, delete or replace one token there or a little before, and
/// keeps the change with which the parser gets furthest. An error that no such change cures is left to the follow sets.
/// </summary>
internal sealed class Repairer(Goal goal, TokenList tokens, Findings findings, Doubts doubts)
{
    // A slip is sought so many tokens before the error, and also at the start of its statement.
    private const int Lookback = 2;

    // A repair must carry the parser over so many tokens, and is followed for at most so many.
    private const int Proof = 3;
    private const int Horizon = 2000;

    // The parser's decisions look at most so far ahead.
    private const int Lookahead = 6;

    // The tokens that all probes together may read. It bounds the time that any text can take.
    private const long Budget = 10_000_000;

    private readonly Probe probe = new();

    public Reading RepairAndRead()
    {
        for (int errors = 0; errors <= DiagnosticBag.MaxErrors && probe.Work < Budget; errors++)
        {
            probe.Horizon = int.MaxValue;
            Outcome outcome = Read().Outcome;
            if (outcome.Ending != Ending.Failed)
                break;
            int offset = tokens[outcome.LastToken].Start;
            RepairAt(outcome.LastToken, outcome.ItemStart);
            probe.Tolerated = offset;
        }

        var reading = new Reading(goal, tokens, findings, doubts);
        for (int index = 0; index < tokens.Count; index++)
        {
            if (tokens[index] is { Kind: TokenKind.Name, Value: Repair.MissingName } missing)
                tokens[index] = missing with { Kind = TokenKind.Unknown };
        }
        return reading;
    }

    private void RepairAt(int error, int itemStart)
    {
        List<int> places = PlacesToTry(error, itemStart);
        probe.Settled = Math.Max(probe.Settled, places[^1] - Lookahead - 1);
        probe.Horizon = OffsetOf(error + Horizon);
        List<Trial> trials = [];
        foreach (int place in places)
            TryAllAt(place, tokens[error].Start, trials);
        if (trials.Count == 0)
            return;

        // Of those that get furthest: the least outside the dialect, then the likeliest, then the first tried.
        int furthest = trials.Max(trial => trial.Reach);
        trials.RemoveAll(trial => trial.Reach < furthest);
        Trial best = trials.MinBy(trial => (trial.Refusals, trial.Repair.Cost(tokens)))!;
        bool isCertain = best.Repair.Cost(tokens) == 0;
        if (best.IsComplete || furthest >= OffsetOf(error + (isCertain ? Proof - 1 : Proof)))
            Apply(best.Repair, error, isCertain ? null : Extent(trials));
    }

    // In falling order. What lies before an earlier error is no longer open to change.
    private List<int> PlacesToTry(int error, int itemStart)
    {
        List<int> places = [error];
        foreach (int place in (int[])[error - 1, error - Lookback, itemStart, itemStart - 1])
        {
            if (place >= 0 && place < places[^1] && place > probe.Settled + Lookahead && tokens[place].Start > probe.Tolerated)
                places.Add(place);
        }
        return places;
    }

    private void TryAllAt(int place, int errorOffset, List<Trial> trials)
    {
        Token original = tokens[place];
        tokens.Insert(place, original);
        foreach (TokenKind kind in Repair.Kinds)
        {
            tokens[place] = new Token(kind, original.Start, 0);
            Try(new Repair(Edit.Insert, place, kind));
        }
        tokens.RemoveAt(place);
        if (original.Kind == TokenKind.EndOfText)
            return;

        TokenKind word = Repair.WordLike(tokens, place);
        foreach (TokenKind kind in (TokenKind[])[.. Repair.Kinds, word])
        {
            tokens[place] = original with { Kind = kind };
            Try(new Repair(Edit.Replace, place, kind));
        }
        tokens.RemoveAt(place);
        Try(new Repair(Edit.Delete, place, TokenKind.Unknown));
        tokens.Insert(place, original);

        void Try(Repair repair)
        {
            if (probe.Work >= Budget)
                return;
            Reading reading = Read();
            bool isComplete = reading.Outcome.Ending == Ending.Complete;
            int reach = Math.Min(reading.End, probe.Horizon) + (isComplete ? 1 : 0);
            if (reach > errorOffset)
                trials.Add(new Trial(repair, reach, isComplete, reading.Outcome.Refusals));
        }
    }

    private void Apply(Repair repair, int error, TextSpan? doubt)
    {
        // An error that the lexer has reported needs no second message.
        if (!doubts.Touch(tokens[Math.Max(0, Math.Min(repair.Index, error - 1))].Span.To(tokens[error].Span)))
            findings.Report(repair.Place(tokens), repair.Explain(tokens));
        if (doubt is { } span)
            doubts.Add(span, repair.Edit == Edit.Insert ? default : tokens[repair.Index]);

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
            extent = extent.To(place);
            if (repair.Index > 0 && (!tokens.StartsLine(repair.Index) || place.Length == 0))
                extent = extent.To(tokens[repair.Index - 1].Span);
            if (!tokens.StartsLine(next))
                extent = extent.To(tokens[next].Span);
        }
        return extent;
    }

    private Reading Read()
    {
        var reading = new Reading(goal, tokens, findings, null, probe);
        probe.Work += reading.Outcome.LastToken + 1;
        return reading;
    }

    private int OffsetOf(int index) => tokens[Math.Min(index, tokens.Count - 1)].Start;

    private sealed record Trial(Repair Repair, int Reach, bool IsComplete, int Refusals);
}
