namespace PascalMinus.Parser;

/// <summary>Why a reading ended.</summary>
internal enum Ending
{
    None,

    /// <summary>It came to the program's final period, or to the end of the formula.</summary>
    Complete,

    /// <summary>A probe met a syntax error.</summary>
    Failed,

    /// <summary>There were errors enough, or a probe passed its horizon.</summary>
    Interrupted,

    /// <summary>It met a construct that is not supported, or one nested too deeply.</summary>
    Abandoned,

    /// <summary>The thread's stack is too small, and the reading must be repeated on another.</summary>
    OutOfStack,
}

/// <summary>How a reading went.</summary>
internal sealed class Outcome
{
    public Ending Ending { get; set; }

    /// <summary>The index of the token at which it ended.</summary>
    public int LastToken { get; set; }

    /// <summary>The first token of the last statement or declaration begun.</summary>
    public int ItemStart { get; set; }

    /// <summary>The number of true syntax errors.</summary>
    public int Failures { get; set; }

    /// <summary>The number of constructs outside the dialect.</summary>
    public int Refusals { get; set; }
}
