using System.Text;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>
/// The parser's place among the tokens, and its dealings with errors. To stop early it moves to the end of the text,
/// from where every routine returns by itself and leaves the tape well formed.
/// </summary>
internal sealed class TokenCursor(TokenList tokens, Findings findings, Doubts? doubts, Probe? probe)
{
    /// <summary>How deep brackets, statements, types and routines may nest, all counted together.</summary>
    public const int MaxDepth = 2500;

    // So many levels fit on any stack.
    private const int SafeDepth = 16;

    // An error this close after another most likely follows from it.
    private const int QuietTokens = 2;

    private int depth;
    private int itemStart;
    private ItemKind item;
    private int lastFailure = -1;
    private int quietThrough = -1;

    public TokenList Tokens => tokens;

    public Dialect Dialect => findings.Dialect;

    public int Index { get; private set; }

    public TokenKind Kind { get; private set; } = tokens[0].Kind;

    public ReadingEnd Outcome { get; } = new();

    public bool StartsLine => tokens.StartsLine(Index);

    /// <summary>The first token of the routine that is being read, or -1.</summary>
    public int Routine { get; set; } = -1;

    /// <summary>The <c>begin</c> of the block whose statements are being read, or -1.</summary>
    public int Body { get; set; } = -1;

    public bool IsReporting => probe is null && !IsStopped;

    /// <summary>False after repairs, which may have made the very thing that a warning is about.</summary>
    public bool Warns => IsReporting && doubts is null;

    private bool IsStopped => Outcome.Ending != Ending.None;

    public TokenKind Peek(int distance) => TokenAt(distance).Kind;

    /// <summary>The kind of a token that may lie far ahead, which counts as work for a probe.</summary>
    public TokenKind Scan(int index)
    {
        probe?.Work += 1;
        return tokens[index].Kind;
    }

    /// <summary>Whether a name that is special in some places, though not reserved, stands at a distance.</summary>
    public bool IsWord(string word, int distance = 0) =>
        TokenAt(distance) is { Kind: TokenKind.Name } name
        && Ascii.EqualsIgnoreCase(name is { Length: 0, Value: >= 0 } ? tokens.NameText(name.Value) : Text(distance), word);

    public bool IsAnyWord(params ReadOnlySpan<string> words)
    {
        foreach (string word in words)
        {
            if (IsWord(word))
                return true;
        }
        return false;
    }

    public ReadOnlySpan<char> Text(int distance = 0) => tokens.Sources[TokenAt(distance).Span];

    /// <summary>Moves past the current token, and returns its index.</summary>
    public int Take()
    {
        int taken = Index;
        if (Kind != TokenKind.EndOfText)
            MoveTo(taken + 1);
        return taken;
    }

    /// <summary>Takes a token that starts a construct outside Pascal-.</summary>
    public int Take(Feature feature)
    {
        int taken = Take();
        Require(feature, taken);
        return taken;
    }

    public void Skip(int count) => MoveTo(Math.Min(Index + count, tokens.Count - 1));

    public bool Accept(TokenKind kind)
    {
        if (Kind != kind)
            return false;
        Take();
        return true;
    }

    /// <summary>Takes a token of the kind. If it is missing, returns the index of a token of another kind.</summary>
    public int Expect(TokenKind kind, TokenSet stop)
    {
        if (Kind != kind)
        {
            Fail(ParserMessages.Describe(kind));
            SkipTo(stop + kind);
        }
        return Kind == kind ? Take() : Index;
    }

    public void SkipTo(TokenSet stop)
    {
        while (!stop.Has(Kind) && Kind != TokenKind.EndOfText)
            Take();
        quietThrough = Math.Max(quietThrough, Index);
    }

    /// <summary>Reports that the current token does not fit the grammar.</summary>
    public void Fail(string expected)
    {
        if (Failed(expected))
            Report(Index, ParserMessages.Expected(expected, tokens, Index));
    }

    /// <summary>Reports that a construct lacks its <c>end</c> or <c>until</c>.</summary>
    public void FailUnclosed(string expected)
    {
        if (Failed(expected))
            Report(Index, Nesting.Before(tokens, Index).Unclosed() ?? ParserMessages.Expected(expected, tokens, Index));
    }

    /// <summary>Reports an error after which it is still clear how to read on.</summary>
    public void Report(int token, Message message) => Report(tokens[token].Span, message);

    public void Report(TextSpan span, Message message)
    {
        if (!IsReporting)
            return;
        findings.Report(span, message);
        StopIfFull();
    }

    /// <summary>Passes the tokens from one up to the last taken through the gate.</summary>
    public void Require(Feature feature, int first)
    {
        if (feature.Dialect <= Dialect || IsStopped)
            return;
        Outcome.Refusals++;
        if (probe is null && !IsDamaged(first))
        {
            findings.Require(feature, tokens.SpanOf(first, Math.Max(first, Index - 1)));
            StopIfFull();
        }
    }

    /// <summary>Stops at a construct that no dialect has, if one is named. A later reading goes on without it.</summary>
    public void Refuse(string? construct)
    {
        if (construct is null || IsStopped)
            return;
        Outcome.Construct = construct;
        Abandon(ParserMessages.NotSupported(construct), Ending.Unsupported);
    }

    /// <summary>Whether an error lies among the tokens from one up to the last taken.</summary>
    public bool IsDamaged(int first) =>
        lastFailure >= first || (doubts is not null && doubts.Touch(tokens, first, Math.Max(first, Index - 1)));

    /// <summary>Whether these tokens are damaged, or use a name whose declaration is.</summary>
    public bool IsInDoubt(int first) =>
        IsDamaged(first) || (doubts is not null && doubts.DistrustsAny(tokens, first, Index - 1));

    /// <summary>Whether the current token is a name whose declaration a repair has taken out.</summary>
    public bool IsLostName => doubts is not null && doubts.IsLost(tokens[Index]);

    /// <summary>Says that a declaration, which started at a token, ends here.</summary>
    public void EndDeclaration(int first)
    {
        if (doubts is not null && IsDamaged(first))
            doubts.DistrustNames(tokens, first, Math.Max(first, Index - 1));
    }

    /// <summary>Says that a statement or a declaration starts here, which makes it a likely place for a lost word.</summary>
    public int StartItem(ItemKind kind)
    {
        item = kind;
        return itemStart = Index;
    }

    /// <summary>The item that is being read. It is set again where it goes on after the items inside it.</summary>
    public (ItemKind Kind, int First) Item
    {
        get => (item, itemStart);
        set => (item, itemStart) = value;
    }

    /// <summary>Says that the next item of a list starts here. A probe may leap ahead to a later one.</summary>
    public void ContinueList(int list)
    {
        if (probe is null || IsStopped)
            return;
        MoveTo(probe.Leap(list, Index));
        if (tokens.PlaceOf(Index) > probe.Horizon)
            Stop(Ending.Interrupted);
    }

    public void Enter()
    {
        if (++depth > MaxDepth)
            Abandon(ParserMessages.NestedTooDeeply(MaxDepth), Ending.Abandoned);
        if (IsStopped || depth <= SafeDepth || !StackGuard.IsLow)
            return;
        if (StackGuard.CanMove)
            Stop(Ending.OutOfStack);
        else
            Abandon(ParserMessages.NestedTooDeeply(depth - 1), Ending.Abandoned);
    }

    public void Leave() => depth--;

    /// <summary>Ends the reading at the current token, unless it has ended before.</summary>
    public void Stop(Ending ending)
    {
        if (IsStopped)
            return;
        (Outcome.Ending, Outcome.LastToken, Outcome.ItemStart) = (ending, Index, itemStart);
        (Outcome.Item, Outcome.Routine, Outcome.Body) = (item, Routine, Body);
        MoveTo(tokens.Count - 1);
    }

    // Notes a syntax error, and says whether it deserves a message.
    private bool Failed(string expected)
    {
        bool isNew = Index > quietThrough && !IsStopped;
        lastFailure = Index;
        quietThrough = Index + QuietTokens - 1;
        if (!isNew)
            return false;

        Outcome.Failures++;
        if (probe is not null && Index > probe.Tolerated)
        {
            Outcome.Expected = expected;
            Stop(Ending.Failed);
        }
        return probe is null && doubts?.Touch(tokens.SpanOf(Math.Max(0, Index - 1), Index)) != true;
    }

    private void Abandon(Message message, Ending ending)
    {
        if (!IsStopped && probe is null)
            findings.Report(tokens[Index].Span, message);
        Stop(ending);
    }

    private void StopIfFull()
    {
        if (findings.IsFull)
            Stop(Ending.Interrupted);
    }

    private void MoveTo(int index) => (Index, Kind) = (index, tokens[index].Kind);

    private Token TokenAt(int distance) => tokens[(uint)(Index + distance) < tokens.Count ? Index + distance : tokens.Count - 1];
}
