using System.Reflection;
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
internal sealed class Call(Expression callee, IReadOnlyList<Expression> arguments, TextSpan span)
    : Expression(((Signature)callee.Type).Result, span)
{
    public Expression Callee { get; } = callee;

    public Signature Signature => (Signature)Callee.Type;

    public IReadOnlyList<Expression> Arguments { get; } = arguments;
}

/// <summary>A public field of a host's class or struct.</summary>
internal sealed class HostField(Expression owner, FieldInfo field, PascalType type, TextSpan span) : Expression(type, span)
{
    public Expression Owner { get; } = owner;

    public FieldInfo Field { get; } = field;
}

/// <summary>Stores into a public field of a host's object. It has no value, like the call of a property's setter.</summary>
internal sealed class HostFieldStore(HostField target, Expression value, TextSpan span) : Expression(PascalType.Void, span)
{
    public HostField Target { get; } = target;

    public Expression Value { get; } = value;
}

/// <summary>A call of a .NET method: of the runtime, or of the host application.</summary>
internal sealed class NativeCall(NativeMethod method, IReadOnlyList<Expression> arguments, PascalType type, TextSpan span)
    : Expression(type, span)
{
    public NativeMethod Method { get; } = method;

    /// <summary>One for each of the method's <see cref="NativeMethod.Parameters"/>.</summary>
    public IReadOnlyList<Expression> Arguments { get; } = arguments;
}
