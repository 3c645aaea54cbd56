using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Facts;

/// <summary>Finds the <see cref="Effects"/> of each routine, and from those the effects of any piece of code.</summary>
internal sealed class EffectAnalysis
{
    private readonly Dictionary<IrRoutine, Effects> routines = [];

    public EffectAnalysis(IrProgram program)
    {
        Dictionary<IrRoutine, List<IrRoutine>> callers = [];
        foreach (IrBody body in program.Bodies)
            callers[body.Routine] = [];
        foreach (IrBody body in program.Bodies)
        {
            var scanner = new Scanner(body.Routine);
            scanner.Rewrite(body);
            routines[body.Routine] = scanner.Effects;
            foreach (IrRoutine callee in scanner.Callees)
                callers[callee].Add(body.Routine);
        }

        // Effects spread from callees to callers until nothing is new.
        Queue<IrRoutine> changed = new(callers.Keys);
        while (changed.TryDequeue(out IrRoutine? callee))
        {
            foreach (IrRoutine caller in callers[callee])
            {
                if (routines[caller].AddCall(callee, routines[callee]))
                    changed.Enqueue(caller);
            }
        }
    }

    public Effects Of(IrRoutine routine) => routines[routine];

    /// <summary>The effects of some nodes of a routine.</summary>
    public Effects Of(IrRoutine routine, params ReadOnlySpan<IrNode> nodes)
    {
        var scanner = new Scanner(routine);
        foreach (IrNode node in nodes)
            _ = node is IrStatement statement ? (IrNode)scanner.Rewrite(statement) : scanner.Rewrite((IrExpression)node);
        foreach (IrRoutine callee in scanner.Callees)
            scanner.Effects.AddCall(callee, routines[callee]);
        return scanner.Effects;
    }

    /// <summary>The effects of only the routines that a statement calls.</summary>
    public Effects OfCalls(IrRoutine routine, IrStatement statement)
    {
        var scanner = new Scanner(routine);
        scanner.Rewrite(statement);
        var effects = new Effects();
        if (scanner.Effects.IsUnknown)
            effects.AddUnknown();
        foreach (IrRoutine callee in scanner.Callees)
            effects.AddCall(callee, routines[callee]);
        return effects;
    }

    /// <summary>Collects the changes that code makes itself, and whom it calls.</summary>
    private sealed class Scanner(IrRoutine routine) : IrRewriter
    {
        public Effects Effects { get; } = new();

        public HashSet<IrRoutine> Callees { get; } = [];

        protected override IrStatement Visit(IrStatement statement)
        {
            IrExpression? target = statement switch
            {
                // A parameter's snapshot gives it the value that it has already.
                IrAssign { Value: not IrSnapshot } assign => assign.Target,
                IrFor loop => loop.Control,
                IrTranscode { IsEncoding: false } decode => decode.Place,
                _ => null,
            };
            if (target is not null)
                Effects.AddChange(IrPlace.RootOf(target));
            return base.Visit(statement);
        }

        protected override IrExpression Visit(IrExpression expression)
        {
            if (expression.IsQuiet)
                return expression;
            if (expression is IrInvocation invocation)
                Note(invocation);
            return base.Visit(expression);
        }

        private void Note(IrInvocation invocation)
        {
            if (invocation is IrCall call)
                Callees.Add(call.Routine);
            else if (invocation is not IrNativeCall { IsOfHost: false })
                Effects.AddUnknown();
            foreach (IrExpression argument in invocation.Arguments)
            {
                if (argument is not IrAddress { IsWritable: true, Place: var place })
                    continue;
                IrVariable? root = IrPlace.RootOf(place);
                Effects.AddChange(root);

                // Appending leaves the characters that are there as they are.
                bool mayEdit = invocation is IrNativeCall { Method.Name: not nameof(PascalString.Append) };
                bool isOwn = root is { Kind: not IrVariableKind.SharedParameter } && (root.Owner ?? routine) == routine;
                if (IrTypes.IsShareable(place.Type) && mayEdit)
                    Effects.AddEdit(isOwn);
            }
        }
    }
}
