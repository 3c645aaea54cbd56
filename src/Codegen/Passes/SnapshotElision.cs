using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Drops the copy of an array or a record, and the sharing of a string, where nothing could tell it from the original.
/// <code>
/// a := snapshot(a^); ...            =>   ...                      if the body changes neither a nor what the caller passed
/// let t = snapshot(x); f(t, g())    =>   let t = in x; f(t, g())  if neither g nor f changes x
/// </code>
/// </summary>
internal sealed class SnapshotElision(IrRoutine routine, EffectAnalysis analysis, ProgramFacts facts) : IrRewriter
{
    public static IrProgram Run(IrProgram program, ProgramFacts facts, Func<EffectAnalysis> analysis) =>
        program.Map(body => body.Summary.Traits.HasFlag(Traits.Snapshots)
            ? new SnapshotElision(body.Routine, analysis(), facts).Rewrite(body)
            : body);

    protected override IrStatement Visit(IrStatement statement) => statement switch
    {
        _ when !statement.Has(Traits.Snapshots) => statement,
        IrAssign { Target: IrVariableAccess parameter, Value: IrSnapshot } =>
            NeedsCopy(parameter.Variable) ? statement : IrBlock.Empty,
        IrBlock block => block.With(Elide(Rewrite(block.Statements), Ir.Nothing)),
        _ => base.Visit(statement),
    };

    protected override IrExpression Visit(IrExpression expression)
    {
        if (!expression.Has(Traits.Snapshots))
            return expression;
        expression = base.Visit(expression);
        return expression is IrSequence sequence
            ? new IrSequence(Elide(sequence.Statements, sequence.Value), sequence.Value)
            : expression;
    }

    private bool NeedsCopy(IrVariable parameter)
    {
        Effects effects = analysis.Of(routine);
        return effects.Assigns(parameter, facts) || (parameter.Type is AddressType address
            ? effects.MayChangeCallersVariable(address.Target, routine)
            : effects.EditsOuterStrings);
    }

    /// <summary>Goes through the statements of one scope, which ends with a value.</summary>
    private IrStatement[] Elide(IrStatement[] statements, IrExpression value)
    {
        IrStatement[] result = statements;
        Effects? effects = null;
        for (int i = 0; i < statements.Length; i++)
        {
            if (statements[i] is not IrLet { Value: IrSnapshot { Place: var original }, Variable: var copy })
                continue;

            // What follows the first snapshot includes what follows the others.
            effects ??= analysis.Of(routine, [.. statements.AsSpan(i + 1), value]);
            if (copy.Type is AddressType ? effects.MayChange(original, routine, facts) : effects.EditsStrings)
                continue;
            Replace(ref result, statements, i, new IrLet(copy, copy.Type is AddressType ? Ir.AddressOf(original) : original));
        }
        return result;
    }
}
