namespace PascalMinus.Analyzer.Symbols;

/// <summary>The built-in routines that no .NET signature can describe.</summary>
internal enum IntrinsicKind
{
    Read, ReadLn, Write, WriteLn, Page, Eof, Eoln, SeekEof, SeekEoln, Put,
    New, Dispose, Assigned, Pack, Unpack,
    Ord, Chr, Succ, Pred, Trunc, Round, Inc, Dec, Low, High, IfThen, Include, Exclude,
    Length, Concat, Val, Str, ReadStr, WriteStr, Slice, Finalize, Insert, Delete, SetLength,
    Sum, Count, Any, All, Min, Max, Average, Filter, Coalesce, Date, Now, Today,
    Copy, SizeOf, Lo, Hi, FillChar, FillWord, FillDWord, FillQWord, Move, Format, Default, Assert, Hint,
    Exit, Break, Continue,
}

internal sealed class Intrinsic(string name, IntrinsicKind kind) : Symbol(name, default)
{
    public IntrinsicKind Kind { get; } = kind;

    public override string Description => "a built-in routine";
}
