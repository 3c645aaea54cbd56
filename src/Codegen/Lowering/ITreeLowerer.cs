using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Lowering;

/// <summary>Whether a place is only read, or may be changed.</summary>
internal enum Purpose { Read, Write }

/// <summary>How the lowering of one construct has its parts lowered.</summary>
internal interface ITreeLowerer
{
    IrStatement Lower(Statement statement);

    /// <summary>The value of an expression. That of a variable is its place, which is read only when the value is used.</summary>
    IrExpression Lower(Expression expression);

    /// <summary>The same, with a value for the expression's <see cref="Placeholder"/>.</summary>
    IrExpression Lower(Expression expression, IrExpression placeholder);

    IrExpression LowerPlace(Expression access, Purpose purpose);
}
