using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <summary>Any call. An argument that is passed by reference is always an <see cref="IrAddress"/>.</summary>
internal abstract class IrInvocation(IrExpression[] arguments, PascalType type, Summary below, Interval? range = null)
    : IrExpression(type, Summary.Of(arguments) + below, range)
{
    public IrExpression[] Arguments { get; } = arguments;
}

/// <summary>A call of one of the program's routines. Lack of stack for it is a fault.</summary>
internal sealed class IrCall(IrRoutine routine, IrExpression[] arguments, TextSpan span)
    : IrInvocation(arguments, routine.Result, Traits.Calls)
{
    public IrRoutine Routine { get; } = routine;

    public TextSpan Span { get; } = span;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Arguments) is var arguments && arguments == Arguments ? this : new IrCall(Routine, arguments, Span);
}

/// <summary>A call of the <see cref="IrClosure"/> that a variable holds.</summary>
internal sealed class IrIndirectCall(
    IrExpression closure, PascalType[] parameters, IrExpression[] arguments, PascalType type, TextSpan span)
    : IrInvocation(arguments, type, closure.Summary + Traits.Calls)
{
    public IrExpression Closure { get; } = closure;

    public PascalType[] Parameters { get; } = parameters;

    public TextSpan Span { get; } = span;

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        IrExpression closure = rewriter.Rewrite(Closure);
        IrExpression[] arguments = rewriter.Rewrite(Arguments);
        return closure == Closure && arguments == Arguments
            ? this
            : new IrIndirectCall(closure, Parameters, arguments, Type, Span);
    }
}

/// <summary>
/// A call of a .NET method or constructor. The first argument of an instance method is its object, or the address of its
/// struct. A method that is not the host's changes no variable but those whose writable addresses it gets.
/// </summary>
internal sealed class IrNativeCall : IrInvocation
{
    public IrNativeCall(MethodBase method, IrExpression[] arguments, bool isOfHost = false)
        : this(method, arguments, ResultOf(method), isOfHost, isOfHost ? Primitive.None : Primitives.Of(method))
    {
    }

    private IrNativeCall(MethodBase method, IrExpression[] arguments, PascalType type, bool isOfHost, Primitive primitive)
        : base(arguments, type, isOfHost ? Traits.Calls : Primitives.TraitsOf(primitive),
            Primitives.RangeOf(primitive, arguments)) =>
        (Method, IsOfHost, Primitive) = (method, isOfHost, primitive);

    public MethodBase Method { get; }

    public bool IsOfHost { get; }

    public Primitive Primitive { get; }

    public IrNativeCall With(IrExpression[] arguments) =>
        arguments == Arguments ? this : new IrNativeCall(Method, arguments, Type, IsOfHost, Primitive);

    public override IrExpression RewriteChildren(IrRewriter rewriter) => With(rewriter.Rewrite(Arguments));

    private static PascalType ResultOf(MethodBase method) =>
        IrTypes.Of((method as MethodInfo)?.ReturnType ?? method.DeclaringType!);
}

/// <summary>A .NET array with room for so many elements, which start as zero.</summary>
internal sealed class IrNewArray(PascalType element, IrExpression count, TextSpan span)
    : IrExpression(IrTypes.Of(typeof(Array)), count.Summary + Traits.Acts)
{
    public PascalType Element { get; } = element;

    public IrExpression Count { get; } = count;

    public TextSpan Span { get; } = span;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Count) is var count && count == Count ? this : new IrNewArray(Element, count, Span);
}

/// <summary>A pointer to a new variable on the heap.</summary>
internal sealed class IrNew(PointerType type, TextSpan span) : IrLeaf(type, traits: Traits.Acts)
{
    public TextSpan Span { get; } = span;
}
