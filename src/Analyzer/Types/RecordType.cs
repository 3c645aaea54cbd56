using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

internal sealed class RecordType : PascalType
{
    private readonly Dictionary<int, Field> byName;

    /// <param name="body">The fields as they are nested in variants.</param>
    /// <param name="byName">The same fields, by the numbers of their names.</param>
    /// <param name="isPacked">Whether the definition said <c>packed</c>.</param>
    public RecordType(FieldList body, Dictionary<int, Field> byName, bool isPacked)
    {
        this.byName = byName;
        Body = body;
        IsPacked = isPacked;
        foreach (Field field in Fields)
        {
            Size = Saturate((Int128)Size + field.Type.Size);
            StoredSize = Saturate((Int128)StoredSize + field.Type.StoredSize);
            Depth = Math.Max(Depth, field.Type.Depth + 1);
            HasFile |= field.Type.HasFile;
            Contents |= field.Type.Contents;
        }
    }

    public FieldList Body { get; }

    /// <summary>All fields, those of variants too, in the order of their declarations.</summary>
    public IReadOnlyCollection<Field> Fields => byName.Values;

    public override bool IsPacked { get; }

    public override Contents Contents { get; }

    public override long Size { get; }

    public override long StoredSize { get; }

    public override int Depth { get; }

    public override bool HasFile { get; }

    public Field? Find(int name) => byName.GetValueOrDefault(name);

    protected override string Describe() => "record";
}

internal sealed class Field(string name, int number, TextSpan span, PascalType type, FieldList owner) : Symbol(name, span)
{
    /// <summary>The lexer's number for the name.</summary>
    public int Number { get; } = number;

    public PascalType Type { get; } = type;

    public FieldList Owner { get; } = owner;

    public bool IsTag => Owner.Tag == this;

    public override string Description => "a field";
}

/// <summary>The fields of a record or of one variant: a fixed part, which ends with the tag, and then any variants.</summary>
internal sealed class FieldList : Meaning
{
    /// <summary>The reading of the scopes' clock where the list began.</summary>
    public required int Opened { get; init; }

    public List<Field> Fixed { get; } = [];

    public Field? Tag { get; set; }

    /// <summary>The type of the variants' labels, or null without a variant part.</summary>
    public PascalType? TagType { get; set; }

    public TextSpan TagSpan { get; set; }

    public List<FieldList> Variants { get; } = [];

    /// <summary>The list that this one is a variant of.</summary>
    public FieldList? Parent { get; set; }

    /// <summary>The tag values that select this variant.</summary>
    public List<Interval> Labels { get; } = [];

    public FieldList? VariantFor(long tag) => Variants.Find(variant => variant.Labels.Exists(label => label.Contains(tag)));
}
