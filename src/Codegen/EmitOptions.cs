namespace PascalMinus.Codegen;

internal enum Target
{
    /// <summary>An assembly on disk that runs as a process.</summary>
    Executable,

    /// <summary>An assembly on disk whose routines .NET code calls.</summary>
    Library,

    /// <summary>An executable that is only loaded into this process.</summary>
    InMemory,

    /// <summary>A script that a host application loads and runs under limits.</summary>
    Script,
}

/// <param name="Target">What the assembly is for.</param>
/// <param name="AssemblyName">Its name.</param>
/// <param name="FileName">How its faults name the source.</param>
internal sealed record EmitOptions(Target Target, string AssemblyName, string FileName)
{
    /// <summary>False leaves out all passes. The program then prints the same, and faults at the same place.</summary>
    public bool Optimizes { get => field && !Debugs; init; } = true;

    /// <summary>Leaves out the JIT's optimizations too, and adds what a debugger needs to stop anywhere and read all.</summary>
    public bool Debugs { get; init; }

    /// <summary>
    /// Makes it a fault to use a value that was never set and, in ISO Pascal, to commit the standard's other errors.
    /// </summary>
    public bool IsStrict { get; init; }

    public bool IsHosted => Target == Target.Script;

    public bool IsForDisk => Target is Target.Executable or Target.Library;

    /// <summary>True when .NET code calls the routines, between which the globals must keep their values.</summary>
    public bool Exports => Target is Target.Library or Target.Script;
}
