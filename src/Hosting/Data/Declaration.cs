namespace PascalMinus.Data;

/// <summary>What a schema says about one value.</summary>
internal abstract record Declaration
{
    public bool IsOptional { get; init; }
}

internal sealed record ValueDeclaration(Type Type) : Declaration;

internal sealed record RecordDeclaration(DataSchema Schema) : Declaration;

internal sealed record ListDeclaration(Declaration Element) : Declaration;

/// <summary>A record whose names are not known, and whose values have one type.</summary>
internal sealed record DictionaryDeclaration(Declaration Value) : Declaration;
