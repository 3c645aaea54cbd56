using PascalMinus.Analyzer.Tree;

namespace PascalMinus.Analyzer.Types;

/// <summary>When two types count as one.</summary>
internal static class Compatibility
{
    /// <summary>
    /// Types are the same by definition. The extended dialect also joins those that are built alike, records apart.
    /// </summary>
    public static bool AreSame(PascalType a, PascalType b, Dialect dialect) => a == b || a.IsError || b.IsError || (a, b) switch
    {
        (Signature x, Signature y) => AreCongruent(x, y, dialect),
        ({ IsReal: true }, { IsReal: true }) => true,
        _ when dialect != Dialect.Extended => false,
        (OrdinalType x, OrdinalType y) => x.Host == y.Host && x.Values == y.Values,
        (StringType x, StringType y) => x.Capacity == y.Capacity,
        (PointerType x, PointerType y) => x.Domain == y.Domain,
        (ArrayType x, ArrayType y) => AreSame(x.Index, y.Index, dialect) && AreSame(x.Element, y.Element, dialect),
        (SetType { Element: { } x }, SetType { Element: { } y }) => AreSame(x, y, dialect),
        (DynamicArrayType x, DynamicArrayType y) => AreSame(x.Element, y.Element, dialect),
        (ProceduralType x, ProceduralType y) => AreCongruent(x.Signature, y.Signature, dialect),
        (FileType x, FileType y) => x.IsText == y.IsText && AreSame(x.Component, y.Component, dialect),
        _ => false,
    };

    /// <summary>Two open arrays are never one type, since their bounds differ, but they may take the same arguments.</summary>
    public static bool AreSameParameter(PascalType a, PascalType b, Dialect dialect) =>
        (a, b) is (OpenArrayType x, OpenArrayType y)
        ? (x.IsConformant, x.IsPacked) == (y.IsConformant, y.IsPacked) && AreSame(x.Index, y.Index, dialect)
            && AreSameParameter(x.Element, y.Element, dialect)
        : AreSame(a, b, dialect);

    /// <summary>Whether a variable can be a var parameter. Free Pascal takes a few that are only stored alike.</summary>
    public static bool CanLend(PascalType variable, PascalType parameter, Dialect dialect) =>
        AreSame(parameter, variable, dialect) || (dialect == Dialect.Extended && (variable, parameter) switch
        {
            (StringType, StringType) => true,
            (OrdinalType x, OrdinalType y) => x.Host == y.Host && x.Storage == y.Storage && y.Values.Contains(x.Values),
            _ => false,
        });

    public static bool AreOrdinals(PascalType a, PascalType b) => a is OrdinalType x && b is OrdinalType y && x.Host == y.Host;

    public static bool AreSets(SetType a, SetType b, Dialect dialect) =>
        (a.Element is null || b.Element is null || a.Element.Host == b.Element.Host)
        && (dialect == Dialect.Extended || a.IsPacked is null || b.IsPacked is null || a.IsPacked == b.IsPacked);

    public static bool ArePointers(PascalType a, PascalType b, Dialect dialect) =>
        IsPointer(a) && IsPointer(b) && (a == PascalType.Nil || b == PascalType.Nil || AreSame(a, b, dialect));

    /// <summary>True for whatever the extended dialect turns into a string.</summary>
    public static bool IsText(PascalType type) => type is StringType or ArrayType { Element.IsChar: true } || type.IsChar;

    /// <summary>The length of a value that ISO 7185 calls a string, or null for any other.</summary>
    public static long? IsoStringLength(Expression value) => value switch
    {
        StringConstant constant => constant.Value.Length,
        { Type: ArrayType { IsIsoString: true } array } => array.Length,
        _ => null,
    };

    private static bool IsPointer(PascalType type) => type is PointerType or DynamicArrayType || type == PascalType.Nil;

    private static bool AreCongruent(Signature a, Signature b, Dialect dialect) =>
        a.Parameters.Count == b.Parameters.Count
        && AreSame(a.Result, b.Result, dialect)
        && a.Parameters.Zip(b.Parameters).All(pair =>
            pair.First.Mode == pair.Second.Mode
            && (dialect == Dialect.Extended || pair.First.OpensGroup == pair.Second.OpensGroup)
            && AreSameParameter(pair.First.Type, pair.Second.Type, dialect));
}
