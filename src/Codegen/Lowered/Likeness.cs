namespace PascalMinus.Codegen.Lowered;

internal static class Likeness
{
    /// <summary>
    /// True for two small expressions that plainly have one value, or name one place, if nothing changes between them. If the
    /// first does not fault then neither does the second.
    /// </summary>
    public static bool IsLike(this IrExpression a, IrExpression b) => a.Weight == b.Weight && a.Weight <= 64 && (a, b) switch
    {
        (IrInteger x, IrInteger y) => x.Value == y.Value,
        (IrVariableAccess x, IrVariableAccess y) => x.Variable == y.Variable,
        (IrField x, IrField y) => x.Field == y.Field && x.Record.IsLike(y.Record),
        (IrElement x, IrElement y) => x.Array.IsLike(y.Array) && x.Index.IsLike(y.Index),
        (IrIndirect x, IrIndirect y) => x.Type == y.Type && x.Address.IsLike(y.Address),
        (IrAddress x, IrAddress y) => x.IsWritable == y.IsWritable && x.Place.IsLike(y.Place),
        (IrCellValue x, IrCellValue y) => x.Pointer.IsLike(y.Pointer),
        (IrCheck x, IrCheck y) => x.Requirement == y.Requirement && x.Value.IsLike(y.Value),
        (IrText x, IrText y) => x.Value == y.Value,
        (IrBounded x, IrBounded y) => x.Value.IsLike(y.Value),
        (IrRangeCheck x, IrRangeCheck y) => x.Bounds == y.Bounds && x.Value.IsLike(y.Value),
        (IrBinary x, IrBinary y) => x.Operator == y.Operator && (x.CheckedAt is null) == (y.CheckedAt is null)
            && x.Left.IsLike(y.Left) && x.Right.IsLike(y.Right),
        (IrCompare x, IrCompare y) => x.Relation == y.Relation && x.Left.IsLike(y.Left) && x.Right.IsLike(y.Right),
        (IrNativeCall x, IrNativeCall y) =>
            x.Method == y.Method && Primitives.TraitsOf(x.Primitive) == Traits.None && AreAlike(x.Arguments, y.Arguments),
        _ => false,
    };

    private static bool AreAlike(IrExpression[] a, IrExpression[] b)
    {
        for (int i = 0; i < a.Length; i++)
        {
            if (!a[i].IsLike(b[i]))
                return false;
        }
        return true;
    }
}
