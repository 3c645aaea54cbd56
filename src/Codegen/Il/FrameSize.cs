using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Il;

/// <summary>A generous guess at the stack that a method's frame takes once the JIT has compiled it.</summary>
internal static class FrameSize
{
    public static int Estimate(IlBody body)
    {
        // Code that is not optimized gives each intermediate value its own slot, so the frame grows with the IL.
        long bytes = body.Code.Length;
        foreach (Local local in body.Locals)
            bytes += Of(local.Type);
        return (int)Math.Min(bytes, int.MaxValue);
    }

    private static long Of(ClrType type)
    {
        if (type is not DefinedType { IsStruct: true } defined)
            return type is ImportedType { Type: var clr } && clr == typeof(PascalSet) ? 40 : 16;
        long bytes = 0;
        foreach (DefinedField field in defined.Fields)
            bytes += field.Constant is null ? Of(field.Type) : 0;
        return defined.Size ?? bytes * (defined.InlineLength ?? 1);
    }
}
