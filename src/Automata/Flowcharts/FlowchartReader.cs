using System.Globalization;
using PascalMinus.Text;

namespace PascalMinus.Automata;

/// <summary>Reads the text form of a flowchart, which docs/analyzer.md describes. Each faulty line gets one error.</summary>
internal sealed class FlowchartReader(DiagnosticBag diagnostics)
{
    private const string Else = "else";

    private readonly Numbering<string> symbols = new();
    private readonly Dictionary<string, int> labels = [];
    private readonly List<(int From, int To, TextSpan Span)> jumps = [];
    private int end;

    /// <summary>Reads the bag's source, or reports its errors and returns null.</summary>
    public static Flowchart? Read(DiagnosticBag diagnostics) => new FlowchartReader(diagnostics).Read();

    private Flowchart? Read()
    {
        List<FlowchartLine> lines = [.. FlowchartLine.Split(diagnostics)];
        if (lines.Count == 0)
            diagnostics.Report(default, AutomataMessages.Expected("'alphabet'", AutomataMessages.EndOfFile));
        if (lines.Count == 0 || !ReadAlphabet(lines[0]))
            return null;
        if (lines.Count == 1)
            diagnostics.Report(lines[0].Span, AutomataMessages.NoNodes);
        lines.RemoveAt(0);

        string?[] names = [.. lines.Select(ReadLabel)];
        ChartNode?[] nodes = [.. lines.Select((line, i) => names[i] is null ? null : ReadNode(line, i))];
        if (nodes is [{ Operation: Operation.Top }, ..])
            diagnostics.Report(lines[0].LabelSpan, AutomataMessages.MisplacedTop(names[0]!));
        foreach ((int from, int to, TextSpan span) in jumps)
        {
            if (nodes[to]?.Operation == Operation.Top && nodes[from] is { Operation: not Operation.Stack })
                diagnostics.Report(span, AutomataMessages.MisplacedTop(names[to]!));
        }
        return diagnostics.HasErrors ? null : new Flowchart(symbols.Values, end, nodes!) { Labels = names! };
    }

    private bool ReadAlphabet(FlowchartLine line)
    {
        if (!line.Word.Equals("alphabet", StringComparison.OrdinalIgnoreCase))
            return line.Fail("'alphabet'");
        for (line.AdvanceToBlank(); !line.AtEnd; line.AdvanceToBlank())
        {
            if (line.Word is Flowchart.EndName or Else || !(line.Word == FlowchartLine.Comma || line.AtName))
                line.Fail(AutomataMessages.ReservedSymbol(line.Word));
            else if (symbols.TryFind(line.Word, out _))
                line.Fail(AutomataMessages.DefinedTwice(line.Word));
            else
                symbols.Number(line.Word);
        }
        end = symbols.Number(Flowchart.EndName);
        return !diagnostics.HasErrors;
    }

    private string? ReadLabel(FlowchartLine line, int node)
    {
        string? label = line.TakeLabel();
        if (label is not null && !labels.TryAdd(label, node))
            diagnostics.Report(line.LabelSpan, AutomataMessages.DefinedTwice(label));
        return label;
    }

    private ChartNode? ReadNode(FlowchartLine line, int from)
    {
        Operation? operation = line.Word.ToUpperInvariant() switch
        {
            "STACK" => Operation.Stack,
            "TOP" => Operation.Top,
            "WRITE" => Operation.Write,
            "AHEAD" => Operation.Ahead,
            "LOOK" => Operation.Look,
            "RED" => Operation.Reduce,
            "ACCEPT" => Operation.Accept,
            "REJECT" => Operation.Reject,
            _ => null,
        };
        if (operation is null)
        {
            line.Fail("LOOK, AHEAD, STACK, TOP, WRITE, RED, ACCEPT or REJECT");
            return null;
        }

        line.Advance();
        var node = new ChartNode(operation.Value);
        bool read = ReadOperands(line, ref node)
            && (operation is Operation.Accept or Operation.Reject || ReadWaysOut(line, from, ref node))
            && (line.AtEnd || line.Fail(node.IsBranch ? $"',' or {AutomataMessages.EndOfLine}" : AutomataMessages.EndOfLine));
        return read ? node : null;
    }

    private bool ReadOperands(FlowchartLine line, ref ChartNode node)
    {
        if (node.Operation == Operation.Write)
        {
            if (line.Word == Else || !AtSymbol(line))
                return line.Fail("a symbol");
            node = node with { Symbol = symbols.Number(line.Advance()) };
        }
        else if (node.Operation == Operation.Reduce)
        {
            if (!int.TryParse(line.Word, NumberStyles.None, CultureInfo.InvariantCulture, out int length) || length == 0)
                return line.Fail($"a number of cells from 1 to {int.MaxValue}");
            line.Advance();
            if (!line.TakeName("the name of routine P", out string p) || !line.TakeName("the name of routine R", out string r))
                return false;
            Operation operation = line.AtEnd || line.Word == FlowchartLine.Arrow ? Operation.Reduce : Operation.ReduceAndBranch;
            node = new ChartNode(operation) { Call = new ReduceCall(length, p, r) };
        }
        return true;
    }

    private bool ReadWaysOut(FlowchartLine line, int from, ref ChartNode node)
    {
        int next = ChartNode.Nowhere;
        List<Arm> arms = [];
        bool read = node.IsBranch ? ReadArms(line, from, node.Operation, arms, ref next) : ReadJump(line, from, out next);
        node = node with { Next = next, Arms = arms };
        return read;
    }

    private bool ReadArms(FlowchartLine line, int from, Operation operation, List<Arm> arms, ref int otherwise)
    {
        HashSet<string> seen = [];
        do
        {
            if (!AtSymbol(line))
                return line.Fail("a symbol or 'else'");
            if (!seen.Add(line.Word))
                return line.Fail(AutomataMessages.SecondArm(line.Word));
            if (operation == Operation.Look && line.Word != Else && !(symbols.TryFind(line.Word, out int known) && known <= end))
                return line.Fail(AutomataMessages.NotInAlphabet(line.Word));

            string symbol = line.Advance();
            if (!ReadJump(line, from, out int target))
                return false;
            if (symbol == Else)
                otherwise = target;
            else
                arms.Add(new Arm(symbols.Number(symbol), target));
        }
        while (line.Skip(FlowchartLine.Comma));
        return true;
    }

    private bool ReadJump(FlowchartLine line, int from, out int target)
    {
        target = ChartNode.Nowhere;
        if (!line.Skip(FlowchartLine.Arrow))
            return line.Fail("'->'");
        if (!labels.TryGetValue(line.Word, out target))
            return line.AtName ? line.Fail(AutomataMessages.NoSuchNode(line.Word)) : line.Fail("a label");
        jumps.Add((from, target, line.Span));
        line.Advance();
        return true;
    }

    // A comma can be an input symbol too.
    private bool AtSymbol(FlowchartLine line) => line.AtName || symbols.TryFind(line.Word, out _);
}
