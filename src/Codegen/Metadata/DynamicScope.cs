using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Metadata;

/// <summary>Gives ready-made IL to a dynamic method, which loads far faster than an assembly but can define no types.</summary>
internal sealed class DynamicScope(DynamicMethod method) : ITokens
{
    private const byte FatHandlerTable = 0x41;

    private readonly DynamicILInfo info = method.GetDynamicILInfo();

    // Only a member of a generic type needs that type as its context.
    public int Of(MethodBase method) => method.DeclaringType!.IsGenericType
        ? info.GetTokenFor(method.MethodHandle, method.DeclaringType.TypeHandle)
        : info.GetTokenFor(method.MethodHandle);

    public int Of(FieldInfo field) => info.GetTokenFor(field.FieldHandle);

    public int Of(ClrType type) => info.GetTokenFor(TypeOf(type).TypeHandle);

    public int Of(string text) => info.GetTokenFor(text);

    public void SetBody(IlBody body)
    {
        var locals = SignatureHelper.GetLocalVarSigHelper();
        foreach (Local local in body.Locals)
            locals.AddArgument(TypeOf(local.Type));
        info.SetLocalSignature(locals.GetSignature());
        info.SetCode(body.Code, body.MaxStack);
        if (body.Regions.Length > 0)
            info.SetExceptions(Encode(body.Regions));
    }

    private static Type TypeOf(ClrType type) => type switch
    {
        ConstructedType { IsArray: true } array => TypeOf(array.Element).MakeArrayType(),
        ConstructedType reference => TypeOf(reference.Element).MakeByRefType(),
        _ => ((ImportedType)type).Type,
    };

    private static byte[] Encode(Region[] regions)
    {
        List<int> words = [FatHandlerTable | ((4 + (24 * regions.Length)) << 8)];
        foreach ((HandlerKind kind, int tryStart, int tryEnd, int handlerStart, int handlerEnd) in regions)
            words.AddRange((int)kind, tryStart, tryEnd - tryStart, handlerStart, handlerEnd - handlerStart, tryEnd);
        byte[] bytes = new byte[4 * words.Count];
        for (int i = 0; i < words.Count; i++)
            BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(4 * i), words[i]);
        return bytes;
    }
}
