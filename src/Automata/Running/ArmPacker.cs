namespace PascalMinus.Automata;

/// <summary>Interleaves the sparse rows of a flowchart's branches in one array, by row displacement.</summary>
internal static class ArmPacker
{
    private const int MaxTries = 4096;

    public static (int[] Starts, int[] Slots) Pack(Flowchart chart)
    {
        int[] starts = new int[chart.Nodes.Count];
        List<(int Owner, int Target)> slots = [];
        int firstFree = 0;
        foreach ((int owner, ChartNode node) in chart.Nodes.Index().OrderByDescending(node => node.Item.Arms.Count))
        {
            if (node.Arms.Count == 0)
                break;
            int[] symbols = [.. node.Arms.Select(arm => arm.Symbol)];

            // The search for a gap starts near the end of the array, which keeps the time linear for a huge flowchart.
            int start = Math.Max(firstFree, slots.Count - chart.Blank - MaxTries) - symbols.Min();
            while (!Fits(slots, symbols, start))
                start++;
            starts[owner] = start;
            foreach (Arm arm in node.Arms)
            {
                while (slots.Count <= start + arm.Symbol)
                    slots.Add((ChartNode.Nowhere, ChartNode.Nowhere));
                slots[start + arm.Symbol] = (owner, arm.Target);
            }
            while (firstFree < slots.Count && slots[firstFree].Owner != ChartNode.Nowhere)
                firstFree++;
        }
        return (starts, [.. slots.SelectMany(slot => new[] { slot.Owner, slot.Target })]);
    }

    private static bool Fits(List<(int Owner, int Target)> slots, int[] symbols, int start)
    {
        foreach (int symbol in symbols)
        {
            if (start + symbol < slots.Count && slots[start + symbol].Owner != ChartNode.Nowhere)
                return false;
        }
        return true;
    }
}
