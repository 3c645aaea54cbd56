namespace PascalMinus;

/// <summary>The language that a source text is read as. Each dialect has all the constructs of the one before.</summary>
public enum Dialect
{
    /// <summary>What a <c>{$mode}</c> directive says; else Pascal- if the text is valid Pascal-; else extended.</summary>
    Auto,

    /// <summary>Brinch Hansen's Pascal-.</summary>
    Minus,

    /// <summary>ISO 7185 Pascal, level 1.</summary>
    Iso,

    /// <summary>ISO's constructs, and the everyday ones of Turbo Pascal and Free Pascal.</summary>
    Extended,
}
