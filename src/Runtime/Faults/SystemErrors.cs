namespace PascalMinus.Runtime;

/// <summary>Reads the exceptions of the file system, whose HResult is the errno on Unix.</summary>
internal static class SystemErrors
{
    private const int TooManyFiles = 24;
    private const int NoSpace = 28;
    private const int BrokenPipe = 32;
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    public static bool Covers(Exception e) => e is IOException or UnauthorizedAccessException or NotSupportedException
        or ArgumentException;

    public static bool IsClosedPipe(Exception e) => e is IOException { HResult: BrokenPipe };

    /// <summary>Free Pascal's <c>ioresult</c> for the failure, and its cause in plain words.</summary>
    public static (int IoResult, string Reason) Describe(Exception e) => e switch
    {
        FileNotFoundException => (2, "there is no such file"),
        DirectoryNotFoundException => (2, "its folder does not exist"),
        PathTooLongException => (3, "the name is too long"),
        ArgumentOutOfRangeException => (101, "the file would be too large"),
        ArgumentException => (2, "the name is not valid"),
        UnauthorizedAccessException => (5, "access is denied, or it is a folder"),
        NotSupportedException => (5, "it is not an ordinary file"),
        { HResult: TooManyFiles } => (4, "too many files are open"),
        { HResult: NoSpace or WindowsDiskFull } => (101, "the disk is full"),
        _ => (5, e.Message),
    };
}
