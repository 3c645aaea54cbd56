using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>An expression that has an address.</summary>
internal abstract class Access(PascalType type, TextSpan span) : Expression(type, span)
{
    /// <summary>The expression that an access is a part of, seen through aliases.</summary>
    public static Expression RootOf(Expression expression)
    {
        while (true)
        {
            // The elements of a dynamic array lie elsewhere, as what a pointer points at does.
            if (expression is Component { Whole.Type: not DynamicArrayType } component)
                expression = component.Whole;
            else if (expression is VariableAccess { Variable.Aliased: { } aliased })
                expression = aliased;
            else
                return expression;
        }
    }
}

internal sealed class VariableAccess(Variable variable, TextSpan span) : Access(variable.Type, span)
{
    public Variable Variable { get; } = variable;

    public override string ToString() => $"{Variable.Name}: {Type}";
}

internal enum StandardStream { Input, Output, Error }

/// <summary>The variable <c>input</c>, <c>output</c> or <c>stderr</c>.</summary>
internal sealed class StandardFile(StandardStream stream, TextSpan span) : Access(FileType.Text, span)
{
    public StandardStream Stream { get; } = stream;
}

/// <summary>A part of a larger value: of a variable, mostly, but also of what a function returns.</summary>
internal abstract class Component(Expression whole, PascalType type, TextSpan span) : Access(type, span)
{
    public Expression Whole { get; } = whole;
}

internal sealed class FieldAccess(Expression record, Field field, TextSpan span) : Component(record, field.Type, span)
{
    public Field Field { get; } = field;
}

/// <summary>An element of an array, or a character of a string.</summary>
internal sealed class ElementAccess(Expression whole, Expression index, PascalType type, TextSpan span)
    : Component(whole, type, span)
{
    public Expression Index { get; } = index;

    /// <summary>
    /// True for a string that is taken as Free Pascal's short one: index 0 is its length, and it goes on past that.
    /// </summary>
    public bool IsLoose { get; init; }
}

/// <summary><c>p^</c></summary>
internal sealed class PointerTarget(Expression pointer, TextSpan span) : Access(((PointerType)pointer.Type).Domain, span)
{
    public Expression Pointer { get; } = pointer;

    /// <summary>ISO 7185 lets a record that <c>new</c> made with tags be used only field by field.</summary>
    public bool RefusesTags { get; init; }
}

/// <summary><c>f^</c></summary>
internal sealed class FileBuffer(Expression file, TextSpan span) : Access(((FileType)file.Type).Component, span)
{
    public Expression File { get; } = file;
}
