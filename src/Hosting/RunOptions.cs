namespace PascalMinus;

/// <summary>What a run of a script can reach, and how much it may use. By default it reaches nothing outside itself.</summary>
public sealed class RunOptions
{
    /// <summary>What the script reads. Without it the input is empty, unless the console is allowed.</summary>
    public TextReader? Input { get; init; }

    /// <summary>Where the script writes. Without it the output is dropped, unless the console is allowed.</summary>
    public TextWriter? Output { get; init; }

    /// <summary>Where <c>stderr</c> goes, on the same terms as <see cref="Output"/>.</summary>
    public TextWriter? Error { get; init; }

    /// <summary>The time that a run, or one call of a routine, may take. There is no limit by default.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The memory that the script's live data may take: 512 MB by default, and unlimited if null.</summary>
    public long? MaxMemoryBytes { get; init; } = 512L << 20;

    /// <summary>The characters that a run, or one call of a routine, may write. There is no limit by default.</summary>
    public long? MaxOutputChars { get; init; }

    /// <summary>
    /// Lets the script open any file that the process can. Files without a name live in memory, and are always allowed.
    /// </summary>
    public bool AllowFiles { get; init; }

    /// <summary>
    /// Lets the script use the process's console where no <see cref="Input"/> or <see cref="Output"/> is given.
    /// </summary>
    public bool AllowConsole { get; init; }

    /// <summary>What <c>paramstr</c> gives, and what the files of a program heading are bound to.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>Where services are resolved, such as a request's scope. Without it, the run gets a scope of its own.</summary>
    public IServiceProvider? Services { get; init; }
}
