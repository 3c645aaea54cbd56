using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Debugging;

/// <summary>
/// A debugger finds a name only among the parameters and locals of a method. So a variable that lives elsewhere, in the run, in a
/// frame or on the heap, gets a local of its name that refers to it.
/// <code>
/// var total; procedure p; begin ... end   =>   routine p: var total: ref integer; total := ref run.total; ...
/// </code>
/// </summary>
internal sealed class VisibleNames
{
    // Each such local costs time and stack in each call. Those that a routine uses come first.
    private const int MostUnused = 40, MostNames = 200;

    private readonly IrProgram program;
    private readonly Dictionary<IrRoutine, IrBody> bodies;
    private readonly Dictionary<IrRoutine, List<IrVariable>> visible = [];
    private readonly HashSet<IrVariable> shared = [];
    private readonly HashSet<TextSpan> openArrays;

    private VisibleNames(IrProgram program, Unit unit)
    {
        this.program = program;
        bodies = program.Bodies.ToDictionary(body => body.Routine);
        openArrays =
        [
            .. unit.Routines.SelectMany(routine => routine.Parameters)
                .Where(parameter => parameter.Type is OpenArrayType { IsConformant: false }).Select(parameter => parameter.Span),
        ];
        foreach (IrBody body in program.Bodies.Where(body => body.Routine.ClrSignature is null))
        {
            var uses = new Uses();
            uses.Rewrite(body);
            visible[body.Routine] = Visible(body, uses.Variables);
            shared.UnionWith(uses.Variables.Concat(visible[body.Routine]).Where(variable => variable.Owner != body.Routine));
        }
    }

    public static IrProgram AddTo(IrProgram program, Unit unit) => program.Map(new VisibleNames(program, unit).Extend);

    /// <summary>The source's own names, the last first, since a program's hide those of its units.</summary>
    private static IEnumerable<IrVariable> Declared(IrBody body) =>
        body.Routine.Parameters.Concat(body.Variables).Where(variable => !variable.Name.StartsWith('<')).Reverse();

    private List<IrVariable> Visible(IrBody body, HashSet<IrVariable> used)
    {
        List<IrVariable> outer = [];
        for (IrRoutine? around = body.Routine.Parent; around is not null; around = around.Parent)
            outer.AddRange(Declared(bodies[around]));

        // A typed constant belongs to the main program, in whichever routine it is declared.
        IEnumerable<IrVariable> own = Declared(body).OrderBy(IsOfAnotherRoutine);
        IEnumerable<IrVariable> unused = outer.Where(variable => !used.Contains(variable) && !IsOfAnotherRoutine(variable));
        return [.. own.Concat(outer.Where(used.Contains)).Concat(unused.Take(MostUnused))
            .DistinctBy(variable => variable.Name, StringComparer.OrdinalIgnoreCase)];

        static bool IsOfAnotherRoutine(IrVariable variable) => variable.Symbol is { Kind: VariableKind.Static, IsGlobal: false };
    }

    private IrBody Extend(IrBody body)
    {
        // A host finds each variable of the main program in the run, where no reference can be.
        if (!visible.TryGetValue(body.Routine, out List<IrVariable>? variables)
            || (body == program.Main && program.SharesGlobals))
            return body;
        List<IrVariable> locals = [];
        List<IrStatement> bindings = [];
        foreach (IrVariable variable in variables)
        {
            if (locals.Count == MostNames || ViewOf(variable, body.Routine) is not { } view)
            {
                // Even a variable that is never used must exist.
                bindings.Add(variable.Owner == body.Routine ? new IrEvaluate(Ir.AddressOf(variable.Place)) : IrBlock.Empty);
                continue;
            }
            locals.Add(new IrVariable(variable.Name, view.Type, IrVariableKind.Local, body.Routine));
            bindings.Add(new IrAssign(locals[^1].Access, view));
        }
        locals.Reverse();

        // The parameters move when they are copied. Of two locals with one name, the first is shown.
        IrStatement[] statements = StopPoints.StatementsOf(body);
        int start = 1 + Array.FindLastIndex(statements, statement => statement is IrAssign { Value: IrSnapshot });
        return body with
        {
            Variables = [.. locals, .. body.Variables],
            Statement = new IrBlock([.. statements[..start], .. bindings, .. statements[start..]]),
        };
    }

    /// <summary>What the local holds, or null if the variable reads well as it is.</summary>
    private IrExpression? ViewOf(IrVariable variable, IrRoutine routine)
    {
        if (openArrays.Contains(variable.Span) && IrTypes.ClrOf(variable.Place.Type) is { } element)
        {
            List<IrVariable> parameters = variable.Owner!.Parameters;
            IrVariable high = parameters[parameters.IndexOf(variable) + 1];
            if (variable.Owner == routine || visible[routine].Contains(high))
            {
                var count = new IrBinary(Operator.Add, high.Access, Ir.One, checkedAt: null);
                MethodInfo asSpan = typeof(Slices).GetMethod(nameof(Slices.AsSpan))!.MakeGenericMethod(element);
                return new IrNativeCall(asSpan, [Ir.AddressOf(variable.Place), count]);
            }
        }
        return shared.Contains(variable) || variable.Type is ArrayType ? Ir.AddressOf(variable.Place) : null;
    }

    private sealed class Uses : IrRewriter
    {
        public HashSet<IrVariable> Variables { get; } = [];

        protected override IrExpression Visit(IrExpression expression)
        {
            if (expression is IrVariableAccess { Variable: { Owner: not null } variable })
                Variables.Add(variable);
            return base.Visit(expression);
        }
    }
}
