using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>
/// Most Linux systems give memory in pages of 2 MB only to a process that asks. Large arrays then need far fewer page faults,
/// which are slow above all in a virtual machine. It is for a process of our own, never a host's.
/// </summary>
internal static partial class HugePages
{
    private const int AdviseHugePages = 14;
    private const long PageBytes = 2 << 20, HeapBytes = 64L << 30;

    /// <summary>Only advice, so a refusal does not matter. It takes effect where the collector commits a whole page at once.</summary>
    public static unsafe void Request()
    {
        if (!OperatingSystem.IsLinux() || !Environment.Is64BitProcess)
            return;

        // The collector has reserved one range of addresses for the heap, and fills it from its start.
        fixed (byte* young = new byte[1])
            _ = Advise((long)young & -PageBytes, HeapBytes, AdviseHugePages);
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(long start, long length, int advice);
}
