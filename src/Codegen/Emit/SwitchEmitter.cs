using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Emit;

/// <summary>One switch: jump tables where the labels are dense, and a binary search among the rest.</summary>
internal sealed class SwitchEmitter(IlWriter il, ITreeEmitter tree, Temporaries temporaries, IrSwitch statement)
{
    private const int MostComparisons = 3;
    private const int TableEntriesPerLabel = 8;

    private readonly Interval actual = statement.Selector.Range;
    private readonly List<Choice> choices = [];

    public void Emit()
    {
        bool isWide = !actual.FitsInt32;
        tree.LoadOrdinal(statement.Selector, isWide);
        Local value = temporaries.Store(Numbers.TypeOf(isWide));
        IlLabel[] arms = Array.ConvertAll(statement.Arms, AddChoices);
        choices.Sort(static (a, b) => a.Values.Low.CompareTo(b.Values.Low));

        IlLabel end = new(), otherwise = new();
        Dispatch(value, 0, choices.Count, otherwise);
        for (int i = 0; i < arms.Length; i++)
        {
            il.Mark(arms[i]);
            tree.Emit(statement.Arms[i].Body);
            il.Branch(OpCodes.Br, end);
        }
        il.Mark(otherwise);
        tree.Emit(statement.Else);
        il.Mark(end);
    }

    private IlLabel AddChoices(IrArm arm)
    {
        var target = new IlLabel();
        foreach (Interval label in arm.Labels)
        {
            if (label.Intersect(actual) is { IsEmpty: false } possible)
                choices.Add(new Choice(possible, target));
        }
        return target;
    }

    private void Dispatch(Local value, int from, int to, IlLabel otherwise)
    {
        int count = to - from;
        if (count <= MostComparisons)
        {
            for (int i = from; i < to; i++)
                il.BranchOnRange(value, actual, choices[i].Values, whenInside: true, choices[i].Target);
            il.Branch(OpCodes.Br, otherwise);
            return;
        }
        Interval all = choices[from].Values.Hull(choices[to - 1].Values);
        if (all.Count <= (long)TableEntriesPerLabel * count)
        {
            JumpTable(value, all, from, to, otherwise);
            return;
        }
        var upper = new IlLabel();
        int middle = from + (count / 2);
        il.BranchOnRange(value, actual, actual with { Low = choices[middle].Values.Low }, whenInside: true, upper);
        Dispatch(value, from, middle, otherwise);
        il.Mark(upper);
        Dispatch(value, middle, to, otherwise);
    }

    private void JumpTable(Local value, Interval all, int from, int to, IlLabel otherwise)
    {
        var table = new IlLabel[(int)all.Count];
        Array.Fill(table, otherwise);
        for (int i = from; i < to; i++)
            Array.Fill(table, choices[i].Target, (int)(choices[i].Values.Low - all.Low), (int)choices[i].Values.Count);

        // The switch instruction tests its range itself, but sees only 32 bits.
        if (!actual.FitsInt32)
            il.BranchOnRange(value, actual, all, whenInside: false, otherwise);
        il.Load(value);
        il.Emit(OpCodes.Conv_I4);
        il.Int32((int)all.Low);
        il.Emit(OpCodes.Sub);
        il.Switch(table);
        il.Branch(OpCodes.Br, otherwise);
    }

    private sealed record Choice(Interval Values, IlLabel Target);
}
