using System.Reflection;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Il;

/// <summary>A field or method of the module. Its token is known only once all types have all their members.</summary>
internal abstract class DefinedMember(string name)
{
    // .NET refuses names of more than about a thousand bytes.
    private const int LongestName = 250;

    public string Name { get; } = Clip(name);

    public int Token { get; set; }

    public static string Clip(string name) => name.Length <= LongestName ? name : name[^LongestName..];
}

internal sealed class DefinedField(string name, ClrType type, FieldAttributes attributes) : DefinedMember(name)
{
    public ClrType Type { get; } = type;

    public FieldAttributes Attributes { get; } = attributes;

    public int? Offset { get; set; }
}

internal sealed record ClrParameter(string Name, ClrType Type);

internal sealed class DefinedMethod(string name, MethodAttributes attributes, ClrType result, ClrParameter[] parameters)
    : DefinedMember(name)
{
    public MethodAttributes Attributes { get; } = attributes;

    public MethodImplAttributes Hints { get; set; }

    public ClrType Result { get; } = result;

    public ClrParameter[] Parameters { get; } = parameters;

    public bool IsStatic => (Attributes & MethodAttributes.Static) != 0;

    public IlBody? Body { get; set; }
}

internal sealed record Local(int Index, ClrType Type, string? Name);

/// <summary>From an offset in the IL on, the code belongs to a piece of the source; or to none, if the span is empty.</summary>
internal readonly record struct SourcePoint(int Offset, TextSpan Span);

internal enum HandlerKind { Filter = 1, Finally = 2 }

/// <summary>A try block, and right after it a handler, which a filter may precede.</summary>
internal sealed record Region(HandlerKind Kind, int TryStart, int TryEnd, int HandlerStart, int HandlerEnd);

/// <summary>A place in the IL that is waiting for a member's token.</summary>
internal sealed record TokenFixup(int Offset, DefinedMember Member);

internal sealed record IlBody(
    byte[] Code, int MaxStack, Local[] Locals, Region[] Regions, TokenFixup[] Fixups, SourcePoint[] Points);
