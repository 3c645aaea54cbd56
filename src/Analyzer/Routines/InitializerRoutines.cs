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
    public Initializer Value(Expression value) => new(operands.Constant(value), value.Span);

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
        while (!target.Type.IsAggregate && initializer.Items is [(null, var only)])
            initializer = only;

        if (initializer.Value is { } value)
            statements.Add(new Assignment(target, coercions.To(target.Type, value), value.Span));
        else if (target.Type is ArrayType array && initializer.Items.TrueForAll(item => item.Field is null))
            AssignElements(target, array, initializer, statements);
        else if (target.Type is RecordType record && initializer.Items.TrueForAll(item => item.Field is not null))
            AssignFields(target, record, initializer, statements);
        else if (!target.Type.IsError)
            reporter.Report(initializer.Span, Messages.InitializerShape(target.Type));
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
            if (record.Find(name.Value) is { } field)
                Assign(new FieldAccess(target, field, name.Span), item, statements);
            else
                reporter.Report(name.Span, Messages.NoSuchField(names.Spell(name), record));
        }
    }
}
