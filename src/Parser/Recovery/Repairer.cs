using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>
/// Mends the tokens, one syntax error after another. It prefers a known habit, then a change of one token that people often need.
/// Any other change that lets the parser go on is made too, but never advised. What nothing cures is left to the follow sets.
/// </summary>
/// <param name="goal">What the text should be.</param>
/// <param name="tokens">The tokens, which are changed in place.</param>
/// <param name="lexical">The lexer's errors. One that a habit explains better is withdrawn.</param>
/// <param name="findings">Takes the errors.</param>
internal sealed class Repairer(Goal goal, TokenList tokens, Findings lexical, Findings findings)
{
    // A repair must carry the parser over so many tokens.
    private const int Proof = 3;

    private const int MaxSkips = 5000;

    private readonly RepairSearch search = new(goal, tokens, findings.Dialect);
    private readonly Doubts doubts = new(lexical.Garbled ?? []);
    private readonly HashSet<string> refused = [];
    private int surplus = SurplusOf(tokens);

    /// <summary>True if an unsupported construct has been taken out.</summary>
    public bool HasSkipped => refused.Count > 0;

    public Reading RepairAndRead()
    {
        for (int errors = 0, skips = 0; errors <= DiagnosticBag.MaxErrors && search.NextError() is { } error;)
        {
            if (error.Construct is not { } construct)
            {
                Mend(error);
                errors++;
            }
            else if (++skips == MaxSkips || !Skip(error, construct))
            {
                break;
            }
        }

        var reading = new Reading(goal, tokens, findings, doubts);
        for (int index = 0; index < tokens.Count; index++)
        {
            if (tokens[index] is { Kind: TokenKind.Name } name && (name.Value == Repair.MissingName || name.Length == 0))
                tokens[index] = name with { Kind = TokenKind.Unknown };
        }
        return reading;
    }

    // A unit's last "end" may have no "begin".
    private static int SurplusOf(TokenList tokens)
    {
        int surplus = Nesting.OfAll(tokens).Surplus;
        return surplus < 0 && ModuleParser.IsUnit(tokens) ? surplus + 1 : surplus;
    }

    private bool Skip(ReadingEnd error, string construct)
    {
        if (BestHabit(error) is var (habit, _))
        {
            Apply(habit, error);
            return true;
        }
        if (Skipping.Of(tokens, error, ParserMessages.NotSupported(construct)) is not { } skip)
            return false;
        bool follows = Unsupported.IsMember(construct) && refused.Any(Unsupported.HasMethods);
        Apply(skip, error, isSilent: !refused.Add(construct) || follows);
        return true;
    }

    private void Mend(ReadingEnd error)
    {
        (Rewrite Rewrite, int Reach)? habit = BestHabit(error);
        List<Trial> trials = Furthest(search.TryRepairs(error, surplus), error.LastToken);
        Trial? best = trials.MinBy(trial => (!trial.Repair.IsLikely(tokens), trial.Refusals, trial.Repair.Cost(tokens)));
        if (habit is var (rewrite, reach) && (best is null || Prefers(rewrite, reach, best)))
            Apply(rewrite, error);
        else if (best is not null)
            Apply(best.Repair, error, best.Repair.IsCertain(tokens) ? null : Extent(trials));
    }

    private bool Prefers(Rewrite habit, int reach, Trial trial) => !trial.Repair.IsLikely(tokens) || reach > trial.Reach
        || (reach == trial.Reach && (habit.IsStructural || !trial.Repair.IsSlipOfTheHand(tokens)));

    // Of the habits after which the parser gets past the error and the habit itself, the first that gets furthest.
    private (Rewrite Rewrite, int Reach)? BestHabit(ReadingEnd error)
    {
        (Rewrite Rewrite, int Reach)? best = null;
        foreach (Rewrite habit in new ErrorSite(tokens, error, findings.Dialect, surplus).Suspects())
        {
            int end = Math.Max(habit.Splice.End, error.LastToken);
            if (search.Try(habit.Splice, error) is var (reach, isFlawless) && (best is null || reach > best.Value.Reach)
                && (isFlawless || PassesItem(reach, end, proof: 1)))
            {
                best = (habit, reach);
            }
        }
        return best;
    }

    private List<Trial> Furthest(List<Trial> trials, int error)
    {
        trials.RemoveAll(trial => !trial.IsFlawless && !IsSound(trial, error));

        // With another error ahead, a far-fetched repair may get past it by luck. A well-known slip is the better guess.
        if (!trials.Exists(trial => trial.IsFlawless) && trials.Exists(trial => trial.Repair.IsWellKnown(tokens)))
            trials.RemoveAll(trial => !trial.Repair.IsWellKnown(tokens));
        int furthest = trials.Select(trial => trial.Reach).DefaultIfEmpty().Max();
        return trials.FindAll(trial => trial.Reach == furthest);
    }

    // Whether a repair that runs into another error has cured this one, and not just put it off.
    private bool IsSound(Trial trial, int error)
    {
        if (trial.Repair.IsWellKnown(tokens))
            return trial.Repair.Edit == Edit.Insert || Passes(trial.Reach, error + Proof);
        return Math.Abs(surplus + trial.Repair.Balance(tokens)) <= Math.Abs(surplus) && PassesItem(trial.Reach, error, Proof);
    }

    // Whether the parser came from a token to the end of its statement, or of the statement's head.
    private bool PassesItem(int reach, int from, int proof)
    {
        for (int index = from + 1; Passes(reach, index); index++)
        {
            if (tokens[index - 1].Kind is TokenKind.Semicolon or TokenKind.Then or TokenKind.Do || tokens.StartsLine(index)
                || (proof < Proof && tokens.StartsLine(from)))
            {
                return Passes(reach, from + proof);
            }
        }
        return false;
    }

    private bool Passes(int reach, int index) => index < tokens.Count && reach >= tokens.PlaceOf(index);

    private void Apply(Repair repair, ReadingEnd error, TextSpan? doubt)
    {
        // An error that the lexer has reported needs no second message.
        int at = error.LastToken;
        if (!doubts.Touch(tokens.SpanOf(Math.Max(0, Math.Min(repair.Index, at - 1)), at)))
        {
            (TextSpan place, Message message) = RepairAdvice.For(repair, tokens, error);
            findings.Report(place, message);
        }
        if (doubt is { } span)
            doubts.Add(span, repair.Edit == Edit.Insert ? default : tokens[repair.Index]);

        surplus += repair.Balance(tokens);
        int end = repair.Edit == Edit.Insert ? repair.Index : repair.Index + 1;
        tokens.Splice(repair.Index, end, repair.Edit == Edit.Delete ? [] : [repair.NewToken(tokens)]);
    }

    private void Apply(Rewrite rewrite, ReadingEnd error, bool isSilent = false)
    {
        bool followsOther = doubts.Touch(tokens.SpanOf(Math.Max(0, error.LastToken - 1), error.LastToken));
        foreach (Splice splice in rewrite.Repeats.Prepend(rewrite.Splice))
        {
            Token[] old = tokens.Slice(splice.Start, splice.End);
            foreach (Token dropped in old.Except(splice.Tokens))
                followsOther &= !lexical.Withdraw(dropped.Span);
            surplus += Nesting.BalanceOf(splice.Tokens) - Nesting.BalanceOf(old);

            // An invented operand has no meaning, so the analyzer must never see it.
            if (!rewrite.IsStructural && old.Length > 0 && splice.Tokens.Length > 0)
                doubts.Add(tokens.SpanOf(splice.Start, splice.End - 1));
            foreach (Token operand in splice.Tokens.Where(token => token.Length == 0 && token.Kind.EndsOperand()))
                doubts.Add(operand.Span);
        }
        foreach (Token name in rewrite.LostNames)
            doubts.Lose(name);
        if (!isSilent && (!followsOther || error.Construct is not null))
            findings.Report(rewrite.Place, rewrite.Message);
        search.Apply(rewrite);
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
