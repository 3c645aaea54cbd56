using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// A routine as a static method. Its arguments are the run; the frame of the routine around it, if it needs that or is passed
/// as a parameter; and then its parameters.
/// </summary>
internal sealed class RoutinePlan(DefinedMethod method, bool hasLinkArgument)
{
    public const int LinkArgument = 1;

    /// <summary>The bytes that arrays and records may still take on the stack, which deep recursion multiplies.</summary>
    private long stackRoom = 640;

    public DefinedMethod Method { get; } = method;

    public bool HasLinkArgument { get; } = hasLinkArgument;

    /// <summary>The struct of those variables that nested routines use.</summary>
    public DefinedType? Frame { get; set; }

    /// <summary>The frame's pointer to the frame around it. Frames are on the stack, so they never move.</summary>
    public DefinedField? Link { get; set; }

    /// <summary>Tells whether an array or a record goes on the stack. Ask once for each.</summary>
    public bool TakeStackRoom(Shape shape)
    {
        bool fits = !shape.OwnsArrays && shape.Size <= stackRoom;
        stackRoom -= fits ? shape.Size : 0;
        return fits;
    }
}
