namespace PascalMinus;

/// <summary>What kind of thing a <see cref="Completion"/> names.</summary>
public enum CompletionKind
{
    /// <summary>A parameter of the formula or of a lambda.</summary>
    Parameter,

    /// <summary>A member of an object, or a name of a schema.</summary>
    Member,

    /// <summary>A constant, or a member of an enum.</summary>
    Constant,

    /// <summary>A function, the host's or a built-in one.</summary>
    Function,

    /// <summary>A type.</summary>
    Type,

    /// <summary>A reserved word, such as <c>and</c>.</summary>
    Keyword,
}

/// <summary>A word that can be written at a place in an expression.</summary>
public sealed class Completion
{
    internal Completion(string text, CompletionKind kind, string description, int start, int length) =>
        (Text, Kind, Description, Start, Length) = (text, kind, description, start, length);

    /// <summary>What to write, in backquotes if the name needs them.</summary>
    public string Text { get; }

    /// <summary>What kind of thing it is.</summary>
    public CompletionKind Kind { get; }

    /// <summary>Its declaration, such as <c>price: decimal</c> or <c>function tax(net: decimal): decimal</c>.</summary>
    public string Description { get; }

    /// <summary>Where the half-typed word starts that <see cref="Text"/> takes the place of.</summary>
    public int Start { get; }

    /// <summary>The length of that word, or 0 if there is none.</summary>
    public int Length { get; }

    /// <summary>The <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
