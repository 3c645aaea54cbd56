using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace PascalMinus.CompilerTests;

/// <summary>A terminal that a test types on and reads from.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const int ReadWrite = 2;

    private readonly StringBuilder shown = new();
    private readonly SafeFileHandle slave;
    private readonly FileStream master;

    public PseudoTerminal()
    {
        int noControl = OperatingSystem.IsLinux() ? 0x100 : 0x2_0000;
        int descriptor = OpenMaster(ReadWrite | noControl);
        (Grant(descriptor), Unlock(descriptor)).ShouldBe((0, 0));
        var name = new byte[256];
        GetName(descriptor, name, name.Length).ShouldBe(0);
        Path = Encoding.ASCII.GetString(name).TrimEnd('\0');
        master = new FileStream(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);

        // While this end is open, the terminal keeps the modes that a program left.
        slave = new SafeFileHandle(Open(name, ReadWrite | noControl), ownsHandle: true);
        new Thread(Watch) { IsBackground = true }.Start();
    }

    public string Path { get; }

    public string Shown
    {
        get
        {
            lock (shown)
                return shown.ToString();
        }
    }

    /// <summary>The bytes of the terminal's <c>termios</c>.</summary>
    public byte[] Modes
    {
        get
        {
            var modes = new byte[256];
            GetModes(slave, modes).ShouldBe(0);
            return modes;
        }
    }

    public void WaitFor(string text) => UnixProcess.WaitUntil(() => Shown.Contains(text, StringComparison.Ordinal));

    public void Type(string keys) => master.Write(Encoding.UTF8.GetBytes(keys));

    public void Dispose()
    {
        slave.Dispose();
        master.Dispose();
    }

    private void Watch()
    {
        var bytes = new byte[4096];
        try
        {
            while (master.Read(bytes) is > 0 and int count)
            {
                lock (shown)
                    shown.Append(Encoding.UTF8.GetString(bytes, 0, count));
            }
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException)
        {
            // The terminal has been closed.
        }
    }

    [DllImport("libc", EntryPoint = "posix_openpt")]
    private static extern int OpenMaster(int flags);

    [DllImport("libc", EntryPoint = "grantpt")]
    private static extern int Grant(int master);

    [DllImport("libc", EntryPoint = "unlockpt")]
    private static extern int Unlock(int master);

    [DllImport("libc", EntryPoint = "ptsname_r")]
    private static extern int GetName(int master, [Out] byte[] name, nint length);

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "tcgetattr")]
    private static extern int GetModes(SafeFileHandle terminal, [Out] byte[] modes);
}
