using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Programs;

/// <summary>
/// A routine as a static method. Its arguments are the run; the frame of the routine around it, if it needs that or is passed
/// as a parameter; the address for its result, if that is an array or a record; and then its parameters. Arrays and records
/// are always passed by address, and the callee makes a copy if it needs one.
/// </summary>
internal sealed class RoutinePlan(DefinedMethod method, bool hasLinkArgument)
{
    public const int LinkArgument = 1;

    public DefinedMethod Method { get; } = method;

    public bool HasLinkArgument { get; } = hasLinkArgument;

    /// <summary>The struct of those variables that nested routines use.</summary>
    public DefinedType? Frame { get; set; }

    /// <summary>The frame's pointer to the frame around it. Frames are on the stack, so they never move.</summary>
    public DefinedField? Link { get; set; }

    /// <summary>The bytes that arrays and records may still take on the stack, which deep recursion multiplies.</summary>
    public long StackRoom { get; set; } = 640;
}
