using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Typed constants and initialized variables.</summary>
internal sealed class InitializerRoutines(
    Reporter reporter, BlockNesting nesting, Names names, Operands operands, Coercions coercions)
{
    // Only the type tells whether a routine's bare name is a mistake.
    public Initializer Value(Expression value) =>
        new(value is NameOf { Symbol: Routine } or ValueList ? value : operands.Constant(value), value.Span);

    public Initializer List(Token opening) => new(null, opening.Span);

    public void AddElement(Initializer list, Initializer item) => list.Items.Add((null, item));

    public void AddField(Initializer list, Initializer item, Token field) => list.Items.Add((field, item));

    public void TypedConstant(PascalType type, Initializer value, Token name) =>
        Initialize(names.DeclareVariable(name, type, VariableKind.Static, nesting.Main), value);

    public void InitializedVariable(NameList list, PascalType type, Initializer value)
    {
        foreach (Token name in list.Names)
            Initialize(names.DeclareVariable(name, type, VariableKind.Declared, nesting.Current), value);
    }

    private void Initialize(Variable variable, Initializer value)
    {
        variable.History.IsAssigned = true;
        Assign(new VariableAccess(variable, variable.Span), value, variable.Owner.Prologue);
    }

    /// <summary>Appends one assignment for each value.</summary>
    private void Assign(Access target, Initializer initializer, List<Statement> statements)
    {
        // Brackets around a single value are only brackets.
        while (target.Type is not ({ IsAggregate: true } or DynamicArrayType) && initializer.Items is [(null, var only)])
            initializer = only;

        if (initializer.Value is { } value)
            statements.Add(coercions.Assign(
                target, target.Type is ProceduralType or DynamicArrayType ? value : operands.Constant(value), value.Span));
        else if (target.Type is DynamicArrayType dynamic && initializer.Items.TrueForAll(item => item.Field is null))
            AssignElements(target, dynamic, initializer, statements);
        else if (target.Type is ArrayType array && initializer.Items.TrueForAll(item => item.Field is null))
            AssignElements(target, array, initializer, statements);
        else if (target.Type is RecordType record && initializer.Items.TrueForAll(item => item.Field is not null))
            AssignFields(target, record, initializer, statements);
        else if (!target.Type.IsError)
            reporter.Report(initializer.Span, Messages.InitializerShape(target.Type));
    }

    private void AssignElements(Access target, DynamicArrayType array, Initializer list, List<Statement> statements)
    {
        statements.Add(new Resize(target, [OrdinalConstant.Integer(list.Items.Count)], list.Span));
        AssignElements(
            target, new ArrayType(OrdinalType.Integer.Subrange(0, list.Items.Count - 1), array.Element, false), list, statements);
    }

    private void AssignElements(Access target, ArrayType array, Initializer list, List<Statement> statements)
    {
        if (list.Items.Count != array.Length)
            reporter.Report(list.Span, Messages.InitializerCount(array.Length, list.Items.Count));
        for (int i = 0; i < list.Items.Count; i++)
        {
            Initializer item = list.Items[i].Item;
            var index = new OrdinalConstant(array.Index.Low + i, array.Index, item.Span);
            Assign(new ElementAccess(target, index, array.Element, item.Span), item, statements);
        }
    }

    private void AssignFields(Access target, RecordType record, Initializer list, List<Statement> statements)
    {
        foreach ((Token? written, Initializer item) in list.Items)
        {
            if (written is not { Kind: TokenKind.Name } name)
                continue;
            if (record.Find(name.Value) is not { } field)
            {
                reporter.Report(name.Span, Messages.NoSuchField(names.Spell(name), record));
                continue;
            }
            names.Index?.Note(name.Span, field);
            Assign(new FieldAccess(target, field, name.Span), item, statements);
        }
    }
}
