using PascalMinus.Text;

namespace PascalMinus.Codegen.Il;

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
