using PascalMinus.Analyzer.Tree;

namespace PascalMinus.Analyzer.Types;

internal abstract class PascalType : Meaning
{
    /// <summary>The type of whatever is in error. It fits everywhere, so that one mistake gives one message.</summary>
    public static readonly PascalType Error = new SimpleType(0) { Name = "unknown" };

    public static readonly PascalType Real = new SimpleType(8) { Name = "real" };

    /// <summary>A real that the host has as a <c>float</c>. Only the choice of an overload tells it from any other.</summary>
    public static readonly PascalType Single = new SimpleType(8) { Name = "real" };

    public static readonly PascalType Decimal = new SimpleType(16) { Name = "decimal" };

    public static readonly PascalType Nil = new SimpleType(8) { Name = "nil" };

    /// <summary>The type of a procedure call.</summary>
    public static readonly PascalType Void = new SimpleType(0) { Name = "no value" };

    /// <summary>The first name that a definition gave this type.</summary>
    public string? Name { get; set; }

    /// <summary>The bytes of a value without padding, or more than any limit if they are too many to count.</summary>
    public abstract long Size { get; }

    /// <summary>The bytes of a value in a typed file. docs/runtime.md gives the layout, which must never change.</summary>
    public virtual long StoredSize => Size;

    /// <summary>How many arrays, records and files are nested here.</summary>
    public virtual int Depth => 0;

    public virtual bool HasFile => false;

    public virtual Contents Contents => Contents.Guarded;

    public virtual bool IsPacked => false;

    public bool IsError => this == Error;

    public bool IsReal => this == Real || this == Single;

    public bool IsDecimal => this == Decimal;

    public bool IsInteger => this is OrdinalType { Kind: OrdinalKind.Integer };

    public bool IsQWord => this is OrdinalType { Kind: OrdinalKind.QWord };

    public bool IsBoolean => this is OrdinalType { Kind: OrdinalKind.Boolean };

    public bool IsChar => this is OrdinalType { Kind: OrdinalKind.Char };

    public bool IsNumber => IsInteger || IsReal || IsDecimal;

    /// <summary>The type itself, or for a host's <c>T?</c> that of <c>T</c>.</summary>
    public virtual PascalType WithoutNil => this;

    /// <summary>True for arrays and records, which are handled by address.</summary>
    public bool IsAggregate => this is ArrayType or RecordType;

    /// <summary>The type spelt out, even if it has a name.</summary>
    public string Definition => Describe();

    public sealed override string ToString() => Name ?? Describe();

    protected abstract string Describe();

    protected static long Saturate(Int128 size) => (long)Int128.Min(size, long.MaxValue / 2);

    private sealed class SimpleType(long size) : PascalType
    {
        public override long Size => size;

        public override Contents Contents => IsReal ? Contents.None : Contents.Guarded;

        protected override string Describe() => Name!;
    }
}
