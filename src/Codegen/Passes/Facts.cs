using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Codegen.Passes;

/// <summary>Who uses which variable, who calls whom, and what a call may change.</summary>
internal sealed class Facts
{
    private const int MostListed = 12;

    private readonly Dictionary<Variable, VariableFacts> variables = [];
    private readonly Dictionary<Routine, RoutineFacts> routines = [];
    private readonly List<Node> pending = [];

    /// <param name="all">Every routine, each after its parent.</param>
    /// <param name="sharesGlobals">True when code outside the program uses its globals.</param>
    public Facts(List<Routine> all, bool sharesGlobals)
    {
        foreach (Routine routine in all)
            routines[routine] = new RoutineFacts();
        foreach (Routine routine in all)
            Scan(routine);
        SpreadEffects(all);
        foreach (Routine routine in all)
        {
            // A frame also carries the link by which routines further in reach those further out.
            if (routine.Level > 2 && TakesLink(routine.Parent!))
                this[routine.Parent!].HasFrame = true;
        }
        if (sharesGlobals)
            all[0].Variables.ForEach(global => this[global].IsCaptured = true);
    }

    /// <summary>The number of nodes in all routines.</summary>
    public int Weight { get; private set; }

    public RoutineFacts this[Routine routine] => routines[routine];

    public VariableFacts this[Variable variable]
    {
        get
        {
            if (!variables.TryGetValue(variable, out VariableFacts? facts))
                variables[variable] = facts = new VariableFacts();
            return facts;
        }
    }

    /// <summary>
    /// True when a routine is given its parent's frame. The program's frame is the run, which all routines get.
    /// </summary>
    public bool TakesLink(Routine routine) => routine.Level > 1 && this[routine.Parent!].HasFrame;

    private void Scan(Routine routine)
    {
        RoutineFacts facts = this[routine];
        facts.HasFrame |= routine.Labels.Exists(static label => label.IsReachedFromInside);
        pending.Add(routine.Body!);
        while (pending.Count > 0)
        {
            Node node = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            node.AddChildrenTo(pending);
            facts.Weight++;
            Note(node, routine, facts);
        }
        Weight += facts.Weight;
    }

    private void Note(Node node, Routine routine, RoutineFacts facts)
    {
        switch (node)
        {
            case VariableAccess { Variable: { Kind: not VariableKind.Alias } variable }:
                VariableFacts used = this[variable];
                used.Uses++;
                if (variable.Owner == routine)
                    break;
                used.IsCaptured = this[variable.Owner].HasFrame = true;
                List<Variable> listed = facts.OuterAggregates;
                if (variable.Type.IsAggregate && listed.Count < MostListed && !listed.Contains(variable))
                    listed.Add(variable);
                break;
            case With { Aliased: ElementAccess { Whole.Type: StringType } }:
                facts.Effects |= Effects.ChangesStrings;
                break;
            case Assignment assignment:
                Change(assignment.Target, routine, isLent: false);
                break;
            case Call call:
                facts.IsLeaf = false;
                if (call.Callee is RoutineValue callee)
                    this[callee.Routine].Callers.Add(routine);
                else
                    facts.Effects = Effects.All;
                for (int i = 0; i < call.Arguments.Length; i++)
                {
                    if (call.Signature.Parameters[i].Mode == ParameterMode.Var)
                        Change(call.Arguments[i], routine, isLent: true);
                }
                break;
            case NativeCall native:
                Note(native, routine, facts);
                break;
            case RoutineValue passed:
                this[passed.Routine].IsPassed = true;
                break;
            case For loop:
                Change(loop.Control, routine, isLent: false);
                facts.HasLoop = true;
                break;
            case Loop or Goto:
                facts.HasLoop = true;
                break;
            case FileBuffer:
                facts.Effects |= Effects.ChangesAggregates;
                break;
        }
    }

    private void Note(NativeCall call, Routine routine, RoutineFacts facts)
    {
        // The host's routines can call back into the script.
        if (call.Method.IsOfHost)
            facts.Effects = Effects.All;
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            if (!call.Method.Parameters[i].IsVar)
                continue;
            Change(call.Arguments[i], routine, isLent: true);
            if (call.Arguments[i].Type is StringType)
                facts.Effects |= Effects.ChangesStrings;
        }
    }

    private void Change(Expression target, Routine routine, bool isLent)
    {
        if (target is ElementAccess { Whole.Type: StringType })
            this[routine].Effects |= Effects.ChangesStrings;
        Variable? root = (Access.RootOf(target) as VariableAccess)?.Variable;
        if (root is not null)
        {
            this[root].IsChanged = true;
            this[root].IsLent |= isLent;
        }
        if (root is null || root.IsReference || (root.Owner != routine && root.Type.IsAggregate))
            this[routine].Effects |= Effects.ChangesAggregates;
    }

    private void SpreadEffects(List<Routine> all)
    {
        List<Routine> changed = [.. all];
        while (changed.Count > 0)
        {
            RoutineFacts callee = this[changed[^1]];
            changed.RemoveAt(changed.Count - 1);
            foreach (Routine caller in callee.Callers)
            {
                if ((callee.Effects & ~this[caller].Effects) == Effects.None)
                    continue;
                this[caller].Effects |= callee.Effects;
                changed.Add(caller);
            }
        }
    }
}
