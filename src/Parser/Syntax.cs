using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>The way from a source text to its syntax tape.</summary>
internal static class Syntax
{
    /// <param name="gate">Holds the dialect.</param>
    /// <param name="diagnostics">Holds the source, and takes the errors.</param>
    /// <param name="isTrial">True if it only matters whether there is an error, so that the first ends the work.</param>
    public static SyntaxTape ParseProgram(FeatureGate gate, DiagnosticBag diagnostics, bool isTrial = false) =>
        Parse(new Request(Goal.Program, diagnostics.Sources.First, new NameTable(), gate, diagnostics, isTrial));

    /// <summary>Reads a further source of a compilation, such as a unit.</summary>
    /// <param name="file">A file of the diagnostics' sources.</param>
    /// <param name="names">The names of the sources read so far, so that a name has one number in all.</param>
    /// <param name="gate">Holds the dialect.</param>
    /// <param name="diagnostics">Takes the errors.</param>
    public static SyntaxTape ParseFile(SourceFile file, NameTable names, FeatureGate gate, DiagnosticBag diagnostics) =>
        Parse(new Request(Goal.Program, file, names, gate, diagnostics, IsTrial: false));

    /// <summary>Reads one expression, which must fill the text.</summary>
    public static SyntaxTape ParseFormula(FeatureGate gate, DiagnosticBag diagnostics) =>
        Parse(new Request(Goal.Formula, diagnostics.Sources.First, new NameTable(), gate, diagnostics, IsTrial: false));

    private static SyntaxTape Parse(Request request)
    {
        Attempt first = Read(request, request.Gate.Dialect);
        if (first.Lexical.AbandonedAt is int end && first.Reading.Outcome.LastToken == first.Reading.Tokens.Count - 1)
        {
            first.Lexical.Publish(request.Gate, request.Diagnostics, end);
            return first.Reading.EmptyTape();
        }
        if (first.Reading.Outcome.Ending == Ending.OutOfStack || (first.IsFaulty && !request.IsTrial))
        {
            return StackGuard.CanMove
                ? StackGuard.OnFreshStack(first, attempt => ParseWithRecovery(request, attempt))
                : ParseWithRecovery(request, first);
        }
        return Finish(request, first.Lexical, first.Reading);
    }

    private static SyntaxTape ParseWithRecovery(Request request, Attempt first)
    {
        if (first.Reading.Outcome.Ending == Ending.OutOfStack)
            first = Read(request, request.Gate.Dialect);
        Attempt plain = ReadWithBestWords(request, first);
        if (request.IsTrial || !plain.IsFaulty)
            return Finish(request, plain.Lexical, plain.Reading);

        int plainEnd = plain.Reading.End;
        var repairer = new Repairer(request.Goal, plain.Reading.Tokens, plain.Lexical, request.NewFindings());
        Reading repaired = repairer.RepairAndRead();

        int errorsBefore = request.Diagnostics.ErrorCount;
        SyntaxTape tape = Finish(request, plain.Lexical, repaired);

        // A stray quote after the final period may have cast doubt on the program's last line, and so on its only error.
        if (request.Diagnostics.ErrorCount == errorsBefore)
        {
            plain.Reading.Findings.AddAll(plain.Lexical);
            plain.Reading.Findings.Publish(request.Gate, request.Diagnostics, plainEnd);
        }
        request.Diagnostics.IsClosed |= repairer.HasSkipped && request.Diagnostics.HasErrors;
        return tape;
    }

    // In the smaller dialects "for" or "xor" is a name, and using it as a larger dialect does is a syntax error.
    // If the text reads better with those words reserved, the gate can name the feature instead.
    private static Attempt ReadWithBestWords(Request request, Attempt best)
    {
        for (Dialect words = request.Gate.Dialect + 1; words <= Dialect.Extended && best.Reading.Outcome.Failures > 0; words++)
        {
            Attempt other = Read(request, words);
            if (other.Reading.Outcome.Failures < best.Reading.Outcome.Failures)
                best = other;
        }
        return best;
    }

    private static Attempt Read(Request request, Dialect words)
    {
        Findings lexical = request.NewFindings();
        TokenList tokens = new Scanner(request.Diagnostics.Sources, request.File, request.Names, words, lexical).ScanAll();
        if (request.Goal == Goal.Formula)
            FormulaComments.Check(tokens, lexical);
        else
            ModuleParser.ReserveUnitWords(tokens);
        return new Attempt(lexical, new Reading(request.Goal, tokens, request.NewFindings()));
    }

    private static SyntaxTape Finish(Request request, Findings lexical, Reading reading)
    {
        Findings all = request.NewFindings();

        // Of two errors at one place the first is kept, and the parser knows more than the lexer.
        all.AddAll(reading.Findings);
        all.AddAll(lexical);
        all.Publish(request.Gate, request.Diagnostics, reading.End);
        if (request.Goal == Goal.Program && !request.Diagnostics.HasErrors)
            Suspicions.CheckEpilogue(reading.Tokens, reading.Outcome.LastToken, request.Diagnostics);
        return reading.ToTape();
    }

    private sealed record Request(
        Goal Goal, SourceFile File, NameTable Names, FeatureGate Gate, DiagnosticBag Diagnostics, bool IsTrial)
    {
        public Findings NewFindings() => new(Gate.Dialect, IsTrial ? 1 : Findings.UsualCapacity);
    }

    private sealed record Attempt(Findings Lexical, Reading Reading)
    {
        public bool IsFaulty => Reading.Outcome is { Failures: > 0 } or { Ending: Ending.Unsupported }
            || (Lexical.Garbled is not null && Lexical.HasErrorUpTo(Reading.End, Reading.Tokens.Sources));
    }
}
