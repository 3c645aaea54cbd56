using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <summary>
/// Makes a new tree from an old one, sharing whatever stays the same. A subclass overrides <c>Visit</c> for the nodes that
/// concern it. One that changes nothing is simply a walk, and allocates nothing.
/// </summary>
internal abstract class IrRewriter
{
    /// <summary>Sets an item of a list, which is copied first if it is still the original.</summary>
    public static void Replace<T>(ref T[] items, T[] original, int index, T item)
    {
        if (items == original)
            items = (T[])original.Clone();
        items[index] = item;
    }

    public IrBody Rewrite(IrBody body)
    {
        IrStatement statement = Rewrite(body.Statement);
        IrExpression? result = body.Result is null ? null : Rewrite(body.Result);
        return statement == body.Statement && result == body.Result ? body : body with { Statement = statement, Result = result };
    }

    public IrExpression Rewrite(IrExpression expression) => expression.NeedsFreshStack
        ? StackGuard.OnFreshStack((self: this, expression), static s => s.self.Visit(s.expression))
        : Visit(expression);

    public IrStatement Rewrite(IrStatement statement) => statement.NeedsFreshStack
        ? StackGuard.OnFreshStack((self: this, statement), static s => s.self.Visit(s.statement))
        : Visit(statement);

    public IrExpression[] Rewrite(IrExpression[] expressions)
    {
        IrExpression[] result = expressions;
        for (int i = 0; i < expressions.Length; i++)
        {
            if (Rewrite(expressions[i]) is var item && item != expressions[i])
                Replace(ref result, expressions, i, item);
        }
        return result;
    }

    public IrStatement[] Rewrite(IrStatement[] statements)
    {
        IrStatement[] result = statements;
        for (int i = 0; i < statements.Length; i++)
        {
            if (Rewrite(statements[i]) is var item && item != statements[i])
                Replace(ref result, statements, i, item);
        }
        return result;
    }

    /// <summary>Of a chain of <see cref="IrBinary"/> nodes, only the outermost and the operands come here.</summary>
    protected virtual IrExpression Visit(IrExpression expression) => expression.RewriteChildren(this);

    protected virtual IrStatement Visit(IrStatement statement) => statement.RewriteChildren(this);
}
