using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>Goes from one syntax error to the next, and at each tries to insert, delete or replace one token nearby.</summary>
internal sealed class RepairSearch(Goal goal, TokenList tokens, Dialect dialect)
{
    // A repair is followed for at most so many tokens.
    private const int Horizon = 2000;

    // A lost "begin" is sought at most so many tokens before the error.
    private const int BeginLookback = 200;

    private const int WordLookback = 12;

    // No decision of the parser looks further ahead than this.
    private const int Lookahead = 6;

    // The tokens that all probes together may read. It bounds the time that any text can take.
    private const long Budget = 20_000_000;

    // Reading one token costs as much as moving so many to and fro for the trials at one place.
    private const int MovesPerRead = 8;

    private readonly Probe probe = new();
    private readonly Findings unused = new(dialect, Findings.UsualCapacity);
    private int errorPlace = -tokens.Count - 1;

    /// <summary>The first error after the last one found, whether or not that has been repaired.</summary>
    public ReadingEnd? NextError()
    {
        (probe.Tolerated, probe.Horizon) = (tokens.Count + errorPlace, int.MaxValue);
        if (probe.Work >= Budget || Read() is not { Outcome.Ending: Ending.Failed or Ending.Unsupported } reading
            || reading.Outcome.LastToken <= probe.Tolerated)
        {
            return null;
        }
        errorPlace = tokens.PlaceOf(reading.Outcome.LastToken);
        return reading.Outcome;
    }

    /// <summary>The repairs with which the parser gets past the error. The tokens are left as they were.</summary>
    /// <param name="error">How the reading that found the error ended.</param>
    /// <param name="surplus">The <see cref="Nesting.Surplus"/> of the whole text.</param>
    public List<Trial> TryRepairs(ReadingEnd error, int surplus)
    {
        // A slip shows at once or a little later, but one at the start of a statement may show only at its end.
        int at = error.LastToken;
        int[] near = [at - 1, at - 2, error.ItemStart + 1, error.ItemStart, error.ItemStart - 1];
        List<int> places = [at, .. near.Where(place => place < at && IsOpen(place)).Distinct()];
        List<Trial> trials = [];
        LookBeyond(at);

        // A lost "end" may show only at the end of the program.
        if (surplus > 0 && Nesting.Before(tokens, at).OutdentedCloser is int closer && IsOpen(closer))
            TryInserting([TokenKind.End], closer, trials);

        // A lost "begin" shows only at its "end", or after that.
        for (int place = at - 1; surplus < 0 && place > Math.Max(0, at - BeginLookback) && IsOpen(place); place--)
        {
            if (tokens[place - 1].Kind is TokenKind.Then or TokenKind.Else or TokenKind.Do && !places.Contains(place))
                TryInserting([TokenKind.Begin], place, trials);
        }

        // A misspelt word may pass for a name for a while, as "arrey" does in "arrey [1..9]".
        for (int place = Math.Max(error.ItemStart, at - WordLookback); place < at; place++)
        {
            if (!places.Contains(place) && IsOpen(place) && Repair.WordLike(tokens, place) is not TokenKind.Name and var word)
                TryKind(new Repair(Edit.Replace, place, word), trials);
        }

        probe.Settled = Math.Max(probe.Settled, places.Min() - Lookahead - 1);
        foreach (int place in places)
        {
            TryInserting(Repair.Kinds, place, trials);
            if (tokens[place].Kind != TokenKind.EndOfText)
                TryChanging(place, trials);
        }
        return trials;
    }

    /// <summary>How far the parser gets with a splice, or null if not past the error. The tokens are left as they were.</summary>
    public (int Reach, bool IsFlawless)? Try(Splice splice, ReadingEnd error)
    {
        if (splice.Start <= probe.Tolerated || splice.End >= tokens.Count)
            return null;
        if (!IsOpen(splice.Start))
            probe.Unsettle();
        LookBeyond(error.LastToken);
        Token[] original = tokens.Slice(splice.Start, splice.End);
        tokens.Splice(splice.Start, splice.End, splice.Tokens);
        Trial? trial = Try(default(Repair));
        tokens.Splice(splice.Start, splice.Start + splice.Tokens.Length, original);
        return trial is null ? null : (trial.Reach, trial.IsFlawless);
    }

    /// <summary>Changes the tokens for good. The next error is sought after the first splice.</summary>
    public void Apply(Rewrite rewrite)
    {
        Splice first = rewrite.Splice;
        if (!IsOpen(first.Start))
            probe.Unsettle();
        int error = tokens.Count + errorPlace;
        int tolerated = Math.Max(error, first.End) - first.End + first.Start + first.Tokens.Length - 1;
        foreach (Splice splice in rewrite.Repeats.Prepend(first).Reverse())
            tokens.Splice(splice.Start, splice.End, splice.Tokens);
        errorPlace = tokens.PlaceOf(tolerated);
        probe.Settled = Math.Max(probe.Settled, first.Start - Lookahead - 2);
    }

    private void LookBeyond(int error) => probe.Horizon = tokens.PlaceOf(Math.Min(error + Horizon, tokens.Count - 1));

    // What lies before an earlier error is no longer open to change.
    private bool IsOpen(int place) => place >= 0 && place > probe.Settled + Lookahead && place > probe.Tolerated;

    private void TryInserting(ReadOnlySpan<TokenKind> kinds, int place, List<Trial> trials)
    {
        probe.Work += (tokens.Count - place) / MovesPerRead;
        tokens.Splice(place, place, [tokens[place] with { Length = 0, Value = Repair.MissingName }]);
        foreach (TokenKind kind in kinds)
            TryKind(new Repair(Edit.Insert, place, kind), trials);
        tokens.Splice(place, place + 1, []);
    }

    private void TryChanging(int place, List<Trial> trials)
    {
        Token original = tokens[place];
        foreach (TokenKind kind in (TokenKind[])[.. Repair.Kinds, Repair.WordLike(tokens, place)])
        {
            // A name in the place of a number only changes the subject, as in "array [10]".
            if (kind != original.Kind && (kind, original.Kind) != (TokenKind.Name, TokenKind.Integer))
                TryKind(new Repair(Edit.Replace, place, kind), trials);
        }
        tokens.Splice(place, place + 1, []);
        if (Try(new Repair(Edit.Delete, place, TokenKind.Unknown)) is { } trial)
            trials.Add(trial);
        tokens.Splice(place, place, [original]);
    }

    private void TryKind(Repair repair, List<Trial> trials)
    {
        Token original = tokens[repair.Index];
        tokens[repair.Index] = original with { Kind = repair.Kind };
        if (Try(repair) is { } trial)
            trials.Add(trial);
        tokens[repair.Index] = original;
    }

    private Trial? Try(Repair repair)
    {
        if (probe.Work >= Budget)
            return null;
        Reading reading = Read();
        Ending ending = reading.Outcome.Ending;
        bool isFlawless = ending is Ending.Complete or Ending.Interrupted;
        bool readsAll = ending == Ending.Complete && reading.Outcome.LastToken >= tokens.Count - 2;
        int last = readsAll ? tokens.Count - 1 : reading.Outcome.LastToken;
        int reach = Math.Min(tokens.PlaceOf(last), probe.Horizon) + (isFlawless ? 1 : 0);
        return reach > errorPlace ? new Trial(repair, reach, isFlawless, reading.Outcome.Refusals) : null;
    }

    private Reading Read()
    {
        var reading = new Reading(goal, tokens, unused, doubts: null, probe);
        probe.Work += reading.Outcome.LastToken + 1;
        return reading;
    }
}
