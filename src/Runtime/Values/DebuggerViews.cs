using System.Diagnostics;
using PascalMinus.Runtime;

[assembly: DebuggerDisplay("{ToString()}", Target = typeof(PascalString))]
[assembly: DebuggerDisplay("{PascalMinus.Runtime.DebuggerViews.Show(this),nq}", Target = typeof(PascalSet))]
[assembly: DebuggerDisplay("length {Length(this)}", Target = typeof(DynamicArray))]
[assembly: DebuggerTypeProxy(typeof(DebuggerViews.Elements), Target = typeof(DynamicArray))]

namespace PascalMinus.Runtime;

/// <summary>How a debugger shows the runtime's own types. Only it calls these.</summary>
internal static class DebuggerViews
{
    private const int MostMembers = 300;

    /// <summary>The members, as numbers: a set does not know its type.</summary>
    public static string Show(PascalSet set)
    {
        List<(long Low, long High)> runs = [];
        long member = long.MinValue;
        for (int count = 0; count < MostMembers && PascalSet.FindFrom(in set, ref member); count++, member++)
        {
            if (runs is [.., var last] && last.High == member - 1)
                runs[^1] = (last.Low, member);
            else
                runs.Add((member, member));
        }
        IEnumerable<string> parts = runs.Select(run =>
            FormattableString.Invariant($"{run.Low}{(run.High > run.Low ? $"..{run.High}" : "")}"));
        return $"[{string.Join(", ", parts)}{(PascalSet.FindFrom(in set, ref member) ? ", ..." : "")}]";
    }

    /// <summary>The elements of a dynamic array, without its spare room.</summary>
    internal sealed class Elements(DynamicArray array)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public Array Items
        {
            get
            {
                Array leaves = LeavesOf(array);
                int count = leaves.Length / CapacityOf(array) * DynamicArray.Length(array);
                var used = Array.CreateInstanceFromArrayType(leaves.GetType(), count);
                Array.Copy(leaves, used, used.Length);
                return used;
            }
        }

        [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "leaves")]
        private static extern ref Array LeavesOf(DynamicArray array);

        [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "capacity")]
        private static extern ref int CapacityOf(DynamicArray array);
    }
}
