using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

// Lets ReadyToRun compile the calls below ahead of time.
[assembly: DisableRuntimeMarshalling]

namespace PascalMinus.Runtime;

/// <summary>
/// A standard stream of a Unix process, or a file to append to. .NET's console streams hide a closed pipe, and its file
/// streams keep an offset of their own, so that they overwrite what others write to the same file.
/// </summary>
internal sealed unsafe partial class UnixStream(int descriptor, SafeFileHandle? owner = null) : Stream
{
    private const int Interrupted = 4;

    public override bool CanRead => descriptor == 0;

    public override bool CanWrite => descriptor != 0;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public static bool IsTerminal(int descriptor) => IsATty(descriptor) == 1;

    /// <summary>The system puts each write at the end of the file, wherever others have moved that.</summary>
    public static UnixStream OpenToAppend(string path)
    {
        const int WriteOnly = 1;
        (int append, int closeOnExec) = OperatingSystem.IsLinux() ? (0x400, 0x8_0000) : (8, 0x100_0000);
        int opened;
        while ((opened = SystemOpen(path, WriteOnly | append | closeOnExec)) < 0)
            WaitOrThrow(Marshal.GetLastPInvokeError());
        return new UnixStream(opened, new SafeFileHandle(opened, ownsHandle: true));
    }

    public override int Read(Span<byte> buffer)
    {
        fixed (byte* bytes = buffer)
        {
            nint count;
            while ((count = SystemRead(descriptor, bytes, buffer.Length)) < 0)
                WaitOrThrow(Marshal.GetLastPInvokeError());
            return (int)count;
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        fixed (byte* bytes = buffer)
        {
            for (nint done = 0; done < buffer.Length;)
            {
                nint count = SystemWrite(descriptor, bytes + done, buffer.Length - done);
                if (count < 0)
                    WaitOrThrow(Marshal.GetLastPInvokeError());
                else
                    done += count;
            }
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        owner?.Dispose();
        base.Dispose(disposing);
    }

    private static void WaitOrThrow(int error)
    {
        if (error == WouldBlock)
            Thread.Sleep(1);
        else if (error != Interrupted)
            throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
    }

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SystemOpen(string path, int flags);

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    private static partial nint SystemRead(int descriptor, byte* bytes, nint count);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint SystemWrite(int descriptor, byte* bytes, nint count);

    [LibraryImport("libc", EntryPoint = "isatty")]
    private static partial int IsATty(int descriptor);
}
