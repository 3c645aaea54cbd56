namespace PascalMinus.Runtime;

/// <summary>Reads the exceptions of the file system, whose HResult is the errno on Unix.</summary>
internal static class SystemErrors
{
    private const int TooManyFiles = 24;
    private const int TooLarge = 27;
    private const int NoSpace = 28;
    private const int BrokenPipe = 32;
    private const int WindowsBrokenPipe = unchecked((int)0x8007006D);
    private const int WindowsDiskFull = unchecked((int)0x80070070);
    private const int WindowsPipeClosing = unchecked((int)0x800700E8);
    private const int WindowsPipeNotConnected = unchecked((int)0x800700E9);

    private static int OverQuota => OperatingSystem.IsLinux() ? 122 : 69;

    /// <summary>.NET reports a file that grows too large as an argument out of range.</summary>
    public static IOException FileTooLarge(ArgumentOutOfRangeException cause) => new(cause.Message, TooLarge);

    public static bool Covers(Exception e) => e is IOException or UnauthorizedAccessException or NotSupportedException
        or ArgumentException;

    public static bool IsClosedPipe(Exception e) =>
        e is IOException { HResult: BrokenPipe or WindowsBrokenPipe or WindowsPipeClosing or WindowsPipeNotConnected };

    /// <summary>Free Pascal's <c>ioresult</c> for the failure, and its cause in plain words.</summary>
    public static (int IoResult, string Reason) Describe(Exception e) => e switch
    {
        FileNotFoundException => (2, "there is no such file"),
        DirectoryNotFoundException => (2, "its folder does not exist"),
        PathTooLongException => (3, "the name is too long"),
        ArgumentOutOfRangeException or { HResult: TooLarge } => (101, "the file would be too large"),
        ArgumentException => (2, "the name is not valid"),
        UnauthorizedAccessException => (5, "access is denied, or it is a folder"),
        NotSupportedException => (5, "it is not an ordinary file"),
        { HResult: TooManyFiles } => (4, "too many files are open"),
        { HResult: NoSpace or WindowsDiskFull } => (101, "the disk is full"),
        _ when e.HResult == OverQuota => (101, "the disk quota is used up"),
        _ => (5, e.Message),
    };
}
