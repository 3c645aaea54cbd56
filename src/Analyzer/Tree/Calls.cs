using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>A routine of the program, as the target of a call or as an argument.</summary>
internal sealed class RoutineValue(Routine routine, TextSpan span) : Expression(routine.Signature, span)
{
    public Routine Routine { get; } = routine;
}

/// <summary>A call of a <see cref="RoutineValue"/> or of a procedural parameter.</summary>
internal sealed class Call(Expression callee, Expression[] arguments, TextSpan span)
    : Expression(((Signature)callee.Type).Result, span)
{
    public Expression Callee { get; } = callee;

    public override bool HasCall => true;

    public Signature Signature => (Signature)Callee.Type;

    public Expression[] Arguments { get; } = arguments;

    public override void AddChildrenTo(List<Node> nodes)
    {
        // A routine that is only called is no value of its own.
        if (Callee is not RoutineValue)
            nodes.Add(Callee);
        nodes.AddRange(Arguments);
    }
}

/// <summary>A call of a .NET method: of the runtime, or of the host application.</summary>
internal sealed class NativeCall(NativeMethod method, Expression[] arguments, PascalType type, TextSpan span)
    : Expression(type, span)
{
    public NativeMethod Method { get; } = method;

    /// <summary>One for each of the method's <see cref="NativeMethod.Parameters"/>.</summary>
    public Expression[] Arguments { get; } = arguments;

    public override bool HasCall { get; } = Array.Exists(arguments, static argument => argument.HasCall);

    public override void AddChildrenTo(List<Node> nodes) => nodes.AddRange(Arguments);
}
