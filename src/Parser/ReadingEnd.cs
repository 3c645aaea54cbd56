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

    /// <summary>It met a construct that is not supported.</summary>
    Unsupported,

    /// <summary>It met a construct that is nested too deeply.</summary>
    Abandoned,

    /// <summary>The thread's stack is too small, and the reading must be repeated on another.</summary>
    OutOfStack,
}

/// <summary>The kinds of things that programs are lists of.</summary>
[Flags]
internal enum ItemKind
{
    Program = 1,

    /// <summary>What stands in a block outside any section.</summary>
    Declaration = 2,
    Constant = 4,
    Type = 8,
    Variable = 16,
    Field = 32,
    Heading = 64,
    Parameter = 128,
    Statement = 256,

    /// <summary>The labels of an arm of a <c>case</c>.</summary>
    Arm = 512,
    Formula = 1024,
    Any = (2 * Formula) - 1,
}

/// <summary>How a reading went.</summary>
internal sealed class ReadingEnd
{
    public Ending Ending { get; set; }

    /// <summary>The index of the token at which it ended.</summary>
    public int LastToken { get; set; }

    /// <summary>The first token of the last statement or declaration begun.</summary>
    public int ItemStart { get; set; }

    /// <summary>What starts there.</summary>
    public ItemKind Item { get; set; }

    /// <summary>The first token of the routine that it ended in, or -1.</summary>
    public int Routine { get; set; }

    /// <summary>The <c>begin</c> of the block whose statements it ended in, or -1.</summary>
    public int Body { get; set; }

    /// <summary>What the grammar wanted at the error that ended a probe.</summary>
    public string Expected { get; set; } = "";

    /// <summary>The name of the construct that is not supported, if it ended at one.</summary>
    public string? Construct { get; set; }

    /// <summary>The number of true syntax errors.</summary>
    public int Failures { get; set; }

    /// <summary>The number of constructs outside the dialect.</summary>
    public int Refusals { get; set; }
}
