using System.Collections.Concurrent;

namespace PascalMinus.Analyzer.Types;

/// <summary>What a trimmed application may have lost of its own types.</summary>
internal static class Trimming
{
    private static readonly ConcurrentDictionary<Type, bool> Whole = [];

    // The trimmer removes the canary, since it cannot follow a name that is put together at run time.
    private static readonly bool IsActive =
        typeof(Trimming).Assembly.GetType($"{typeof(Trimming).FullName}+{nameof(Canary)}") is null;

    public static void NoteWhole(Type type)
    {
        if (IsActive)
            Whole[type] = true;
    }

    /// <summary>True when a member that the type lacks, such as its own <c>=</c>, may be there in the source.</summary>
    public static bool MayHaveCut(Type type) => IsActive && !HostTypes.IsOfFramework(type) && !Whole.ContainsKey(type);

    private static class Canary;
}
