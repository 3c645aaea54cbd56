using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// One copy of a routine's body, for <see cref="Inliner"/>. Its parameters and variables become temporaries, and it gets
/// labels of its own. Its spans stay, so faults are shown where they were.
/// </summary>
internal sealed class InlinedBody(IrBody callee, IrRoutine caller, ProgramFacts facts) : IrRewriter
{
    /// <summary>What stands for each of the callee's variables. For an address that may be an <see cref="IrAddress"/>.</summary>
    private readonly Dictionary<IrVariable, IrExpression> variables = [];
    private readonly Dictionary<IrLabel, IrLabel> labels = [];
    private readonly List<IrStatement> statements = [];

    public IrSequence For(IrCall call)
    {
        var stores = new Stores(callee.Statement, callee.Routine, facts);
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            IrVariable parameter = callee.Routine.Parameters[i];
            bool isChanged = parameter.Type is not AddressType && stores.MayChange(parameter.Access);
            variables[parameter] = isChanged ? Declare(Ir.Scratch(parameter.Type, call.Arguments[i], parameter.Name))
                : CanStandFor(parameter, call.Arguments[i]) ? call.Arguments[i]
                : Declare(Bind(parameter, call.Arguments[i]));
        }
        foreach (IrVariable variable in callee.Variables)
            variables[variable] = Declare(Ir.Scratch(variable.Type, name: variable.Name, span: variable.Span));
        statements.Add(Rewrite(callee.Statement));
        return new IrSequence([.. statements], callee.Result is null ? Ir.Nothing : Rewrite(callee.Result));
    }

    protected override IrExpression Visit(IrExpression expression) => expression switch
    {
        IrVariableAccess access => variables.GetValueOrDefault(access.Variable, expression),
        IrIndirect { Address: IrVariableAccess pointer } when variables.GetValueOrDefault(pointer.Variable) is IrAddress given
            && expression.Type == ((AddressType)pointer.Type).Target => given.Place,
        _ => base.Visit(expression),
    };

    protected override IrStatement Visit(IrStatement statement)
    {
        switch (statement)
        {
            case IrLet { Variable: var old } let:
                IrExpression? value = let.Value is null ? null : Rewrite(let.Value);
                var fresh = new IrVariable(old.Name, old.Type, old.Kind)
                {
                    Span = old.Span,
                    Range = old.Range,
                    Referent = old.Referent is null ? null : (value as IrAddress)?.Place ?? (value as IrSnapshot)?.Place,
                };
                variables[old] = fresh.Access;
                return new IrLet(fresh, value);
            case IrBlock { End: { } end } block:
                IrLabel label = labels[end] = new IrLabel(end.Name);
                return new IrBlock(Rewrite(block.Statements), label, block.Span);
            case IrLeave leave:
                return new IrLeave(labels[leave.Label], leave.Span);
            default:
                return base.Visit(statement);
        }
    }

    private static IrLet Bind(IrVariable parameter, IrExpression argument)
    {
        var variable = new IrVariable(parameter.Name, parameter.Type, IrVariableKind.Fixed)
        {
            Range = parameter.Type is OrdinalType && parameter.Access.Range.Contains(argument.Range) ? argument.Range : null,
            Referent = (argument as IrAddress)?.Place,
        };
        return new IrLet(variable, argument);
    }

    /// <summary>Whether an argument is the same all through the call, and costs nothing to evaluate again.</summary>
    private bool CanStandFor(IrVariable parameter, IrExpression argument) => argument switch
    {
        IrAddress { Place: var place } => IrPlace.IsFixed(place) && place.Type == parameter.Place.Type,
        IrVariableAccess { Variable: var variable } when variable.Type == parameter.Type =>
            variable.Kind == IrVariableKind.Fixed || (variable.Owner == caller && facts[variable].IsPrivate),
        _ => false,
    };

    private IrVariableAccess Declare(IrLet let)
    {
        statements.Add(let);
        return let.Variable.Access;
    }
}
