using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Debugging;

/// <summary>
/// Lets a debugger stop at <c>begin</c>, <c>end</c> and <c>with</c>, which need no code, but not at initial values.
/// </summary>
internal sealed class StopPoints(Unit unit) : ILoweringWatcher
{
    private readonly HashSet<Statement> initialValues = [.. unit.Routines.SelectMany(routine => routine.Prologue)];
    private readonly HashSet<Statement?> bodies = [.. unit.Routines.Select(routine => routine.Body)];

    public IrStatement Watch(Statement source, IrStatement lowered) => source switch
    {
        _ when initialValues.Contains(source) =>
            Ir.At(default, lowered is IrBlock block ? new IrBlock(block.Statements, block.End) : lowered),
        Block block => new IrBlock([Stop(block.Opening), lowered, Stop(bodies.Contains(block) ? default : block.Closing)]),
        With with => new IrBlock([Stop(with.Span), lowered]),
        _ => lowered,
    };

    /// <summary>Adds the <c>end</c> of each routine, which <c>exit</c> comes to as well.</summary>
    public IrProgram AddTo(IrProgram program)
    {
        // The first bodies are those of the source's routines, in their order.
        IrBody[] all = [.. program.Bodies];
        for (int i = 0; i < unit.Routines.Count; i++)
        {
            if (unit.Routines[i].Body is Block { Closing: var end })
                all[i] = all[i] with { Statement = new IrBlock([.. StatementsOf(all[i]), Stop(end)]) };
        }
        return program with { Bodies = all };
    }

    /// <summary>The outermost statements. Those that copy parameters must stay so, or the copies would not last.</summary>
    public static IrStatement[] StatementsOf(IrBody body) =>
        body.Statement is IrBlock { End: null, Span.Length: 0 } block ? block.Statements : [body.Statement];

    private static IrBlock Stop(TextSpan span) => new([], null, span);
}
