using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Moves runs of statements out of a very large routine into nested ones. The JIT does not optimize a method beyond some
/// 2,000 basic blocks, and gives such a method a stack frame that grows with its length.
/// </summary>
internal sealed class Outliner(List<Routine> routines, Routine routine)
{
    /// <summary>The most nodes that a routine should have.</summary>
    public const int Limit = 2400;

    private const int WorthMoving = 16;
    private const int CallWeight = 2;
    private const int MostAliases = 12;

    private readonly List<Node> pending = [];
    private readonly List<Variable> aliases = [];

    [Flags]
    private enum Ties { None = 0, ToLoop = 1, ToRoutine = 2 }

    /// <summary>Makes a procedure of statements, nested in the routine whose variables they use, and returns its call.</summary>
    /// <remarks>An alias is a local of the method that holds its with, so those in force become var parameters.</remarks>
    public static Statement Extract(List<Routine> routines, Routine owner, List<Statement> statements, List<Variable> aliases)
    {
        List<Parameter> parameters = aliases.ConvertAll(alias => new Parameter(default, alias.Type, ParameterMode.Var, true));
        var signature = new Signature(parameters, PascalType.Void);
        var part = new Routine("part", owner.Span, signature, owner) { Body = new Block(statements), IsSynthetic = true };
        part.Parameters.AddRange(aliases);
        routines.Add(part);
        Expression[] arguments = [.. aliases.ConvertAll(alias => new VariableAccess(alias, default))];
        return new Evaluation(new Call(new RoutineValue(part, default), arguments, default));
    }

    public void Run() => Shrink(routine.Body!);

    private Measure Shrink(Statement statement)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, statement), static s => s.self.Shrink(s.statement));

        if (statement is With with)
            aliases.Add(with.Alias);
        List<Part> parts = [];
        var total = new Measure(Expressions(statement, parts), statement switch
        {
            Labeled or Goto or Jump { Kind: JumpKind.Exit } => Ties.ToRoutine,
            Jump => Ties.ToLoop,
            _ => Ties.None,
        });
        foreach (Part part in parts)
        {
            part.Measure = Shrink(part.Statement);
            total = new Measure(total.Weight + part.Measure.Weight, total.Ties | part.Measure.Ties);
        }
        if (total.Weight > Limit && aliases.Count <= MostAliases)
        {
            int saved = statement is Block block ? MoveRuns(block, parts) : MoveBlocks(parts);
            total = total with { Weight = total.Weight - saved };
        }
        if (statement is With)
            aliases.RemoveAt(aliases.Count - 1);
        return statement is Loop ? total with { Ties = total.Ties & ~Ties.ToLoop } : total;
    }

    /// <summary>
    /// Counts the nodes of a statement outside its inner statements, and lists those. A chain of else-ifs is one statement.
    /// </summary>
    private int Expressions(Statement statement, List<Part> parts)
    {
        int weight = 1;
        for (Statement? link = statement; link is not null;)
        {
            Statement? next = (link as If)?.Else as If;
            link.AddChildrenTo(pending);
            while (pending.Count > 0)
            {
                Node node = pending[^1];
                pending.RemoveAt(pending.Count - 1);
                if (node is Expression)
                {
                    weight++;
                    node.AddChildrenTo(pending);
                }
                else if (node != next)
                {
                    parts.Add(new Part((Statement)node));
                }
            }
            link = next;
        }
        parts.Reverse();
        return weight;
    }

    private int MoveRuns(Block block, List<Part> parts)
    {
        int saved = 0;
        block.Statements.Clear();
        for (int first = 0, end; first < parts.Count; first = end)
        {
            int weight = parts[first].Measure.Weight;
            bool isFree = parts[first].Measure.Ties == Ties.None;
            for (end = first + 1; isFree && end < parts.Count; end++)
            {
                Measure next = parts[end].Measure;
                if (next.Ties != Ties.None || weight + next.Weight > Limit)
                    break;
                weight += next.Weight;
            }
            List<Statement> run = parts[first..end].ConvertAll(part => part.Statement);
            bool moves = isFree && weight >= WorthMoving;
            block.Statements.AddRange(moves ? [Extract(routines, routine, run, aliases)] : run);
            saved += moves ? weight - CallWeight : 0;
        }
        return saved;
    }

    private int MoveBlocks(List<Part> parts)
    {
        int saved = 0;
        foreach (Part part in parts)
        {
            if (part is not { Statement: Block block, Measure: { Ties: Ties.None, Weight: >= WorthMoving } })
                continue;
            Statement call = Extract(routines, routine, [.. block.Statements], aliases);
            block.Statements.Clear();
            block.Statements.Add(call);
            saved += part.Measure.Weight - CallWeight;
        }
        return saved;
    }

    /// <summary>A statement's nodes, and what keeps it from moving to another method.</summary>
    private readonly record struct Measure(int Weight, Ties Ties);

    private sealed class Part(Statement statement)
    {
        public Statement Statement => statement;

        public Measure Measure { get; set; }
    }
}
