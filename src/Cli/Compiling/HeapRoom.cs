using System.Runtime;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Cli.Compiling;

/// <summary>
/// Most of what a compilation allocates lives to its end, so collections would only copy it. For a large source the collector
/// is asked to commit the memory at once, which also lets it come in huge pages, and to wait until that is used up.
/// </summary>
internal static class HeapRoom
{
    private const long BytesPerCharacter = 200, Least = 4 << 20;

    public static void MakeFor(SourceText source)
    {
        // The collector commits the amount twice, for small objects and for large ones.
        long wanted = BytesPerCharacter * source.Text.Length;
        if (wanted < Least)
            return;
        GiveUp();
        HugePages.Request();
        GC.TryStartNoGCRegion(Math.Min(wanted, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8));
    }

    private static void GiveUp()
    {
        try
        {
            if (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
                GC.EndNoGCRegion();
        }
        catch (InvalidOperationException)
        {
            // Another thread has just used up the room.
        }
    }
}
