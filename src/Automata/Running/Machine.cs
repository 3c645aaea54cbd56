using System.Runtime.CompilerServices;

namespace PascalMinus.Automata;

/// <summary>How a run ended: where the input head stood and, after ACCEPT, the value of the one cell left.</summary>
internal readonly record struct MachineResult<TValue>(bool Accepted, int Position, TValue? Value);

/// <summary>Kikuno's machine: two heads on an input tape, and a stack with a C-track and an S-track.</summary>
internal static class Machine
{
    private const int InitialDepth = 16;

    public static MachineResult<TValue> Run<TValue, THost>(Table table, THost host)
        where THost : IHost<TValue>, allows ref struct => Run<TValue, THost, Untraced<TValue>>(table, host, default);

    public static MachineResult<TValue> Run<TValue, THost, TTracer>(Table table, THost host, TTracer tracer)
        where THost : IHost<TValue>, allows ref struct
        where TTracer : ITracer<TValue>
    {
        ReadOnlySpan<int> nodes = table.Nodes, slots = table.Slots, lengths = table.Lengths;
        int[] controls = new int[InitialDepth];
        var values = new TValue[InitialDepth];
        int top = 0, inputHead = 0, lookHead = 0, length = host.Length;
        controls[0] = table.Blank;

        for (int at = 0; at != ChartNode.Nowhere;)
        {
            if (typeof(TTracer) != typeof(Untraced<TValue>))
                tracer.Step(at, inputHead, lookHead, controls.AsSpan(0, top + 1), values.AsSpan(0, top + 1));
            ReadOnlySpan<int> node = nodes.Slice(at * Table.NodeSize, Table.NodeSize);
            switch ((Operation)node[0])
            {
                case Operation.Stack when inputHead < length:
                    if (++top == controls.Length)
                        (controls, values) = (Doubled(controls), Doubled(values));
                    controls[top] = host.SymbolAt(inputHead);
                    values[top] = host.ValueAt(inputHead);
                    lookHead = Math.Max(lookHead, ++inputHead);
                    at = node[Table.NextField];
                    break;
                case Operation.Top:
                    at = Branch(slots, at, node, controls[top]);
                    break;
                case Operation.Write:
                    controls[top] = node[Table.OperandField];
                    at = node[Table.NextField];
                    break;
                case Operation.Ahead:
                    lookHead = Math.Min(lookHead + 1, length);
                    at = node[Table.NextField];
                    break;
                case Operation.Look:
                    at = Branch(slots, at, node, lookHead < length ? host.SymbolAt(lookHead) : table.End);
                    break;
                case Operation.Reduce or Operation.ReduceAndBranch when lengths[node[Table.OperandField]] <= top:
                    int taken = lengths[node[Table.OperandField]];
                    top -= taken - 1;
                    values[top] = host.Reduce(node[Table.OperandField], new ReadOnlySpan<TValue>(values, top, taken));
                    controls[top] = table.Blank;
                    at = Branch(slots, at, node, controls[top - 1]);
                    break;
                case Operation.Accept when inputHead == length && top == 1:
                    return new MachineResult<TValue>(true, inputHead, values[1]);
                default:
                    at = ChartNode.Nowhere;
                    break;
            }
        }
        return new MachineResult<TValue>(false, inputHead, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Branch(ReadOnlySpan<int> slots, int at, ReadOnlySpan<int> node, int symbol)
    {
        int slot = 2 * (node[Table.ArmsField] + symbol);
        return (uint)slot < (uint)slots.Length && slots[slot] == at ? slots[slot + 1] : node[Table.NextField];
    }

    private static T[] Doubled<T>(T[] track)
    {
        Array.Resize(ref track, 2 * track.Length);
        return track;
    }

    private readonly struct Untraced<TValue> : ITracer<TValue>
    {
        public void Step(int node, int inputHead, int lookHead, ReadOnlySpan<int> controls, ReadOnlySpan<TValue> values)
        {
        }
    }
}
