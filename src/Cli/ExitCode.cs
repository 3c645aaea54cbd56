namespace PascalMinus.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>Errors in the input, or a negative answer.</summary>
    public const int Errors = 1;

    /// <summary>Wrong usage, or a file that cannot be read or written.</summary>
    public const int Usage = 2;

    public const int Fault = 3;

    public const int CompilerBug = 70;
}
