using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary><c>read</c>, <c>write</c> and their kin.</summary>
internal sealed class Transfers(
    TokenList tokens, FeatureGate gate, Reporter reporter, Names names, Operands operands, Coercions coercions,
    Invocations invocations)
{
    /// <summary>
    /// The width and decimal places that an argument has, or null after an error. They may turn a comp into a real.
    /// </summary>
    public Expression[]? Layout(ref Expression value, Argument argument)
    {
        Expression[] layout = argument switch
        {
            { Width: { } width, Decimals: { } decimals } => [operands.Integer(width), operands.Integer(decimals)],
            { Width: { } width } => [operands.Integer(width)],
            _ => [],
        };
        if (value.Type.IsError || Array.Exists(layout, part => part.Type.IsError))
            return null;
        if (value.Type == OrdinalType.Comp && layout is [var columns, OrdinalConstant { Value: 0 }])
            return [columns];
        if (value.Type == OrdinalType.Comp)
            value = Coercions.ToReal(value);
        if (layout.Length < 2 || value.Type.IsReal || value.Type.IsDecimal)
            return layout;
        reporter.Report(layout[1].Span, Messages.DecimalsNotAllowed(value.Type));
        return null;
    }

    public Statement? Write(List<Argument> arguments, bool endsLine, TextSpan span)
    {
        if (SplitOffFile(arguments, isOutput: true, endsLine, span) is not var (file, values))
            return null;
        List<WriteItem> items = new(values.Count);
        foreach (Argument value in values)
        {
            if ((file.Type == FileType.Text ? WriteText(value) : WriteComponent((FileType)file.Type, value)) is { } item)
                items.Add(item);
        }
        return UnderIoChecks(new Write(file, items, endsLine, span), span);
    }

    public Statement? Read(List<Argument> arguments, bool endsLine, TextSpan span)
    {
        return SplitOffFile(arguments, isOutput: false, endsLine, span) is var (file, variables)
            ? Read(file, variables, endsLine, span)
            : null;
    }

    public Statement? ReadStr(Expression text, List<Argument> variables, TextSpan span) =>
        coercions.To(StringType.Unbounded, text) is { Type.IsError: false } value
            ? Read(Natives.FileOfText.Call(span, value), variables, endsLine: false, span)
            : null;

    private Statement Read(Expression file, List<Argument> variables, bool endsLine, TextSpan span)
    {
        List<Assignment> items = new(variables.Count);
        foreach (Argument variable in variables)
        {
            if (operands.Target(variable.Value) is not { } target)
                continue;
            PascalType read = file.Type == FileType.Text ? TypeReadFromText(target) : ((FileType)file.Type).Component;
            items.Add(coercions.Assign(target, new Placeholder(read, target.Span), target.Span));
        }
        return UnderIoChecks(new Read(file, items, endsLine, span), span);
    }

    public Statement Put(Expression argument, TextSpan span)
    {
        Expression file = operands.Value(argument);
        return file.Type is FileType
            ? UnderIoChecks(new Put(file, span), span)
            : new Evaluation(reporter.Unwanted(file, "a file"));
    }

    /// <summary>Under <c>{$I-}</c>, the faults of a statement of input or output set <c>ioresult</c> instead.</summary>
    public Statement UnderIoChecks(Statement statement, TextSpan span) =>
        gate.IsExtended && !tokens.ChecksIoAt(span.Start) ? new IoAttempt(statement) : statement;

    /// <summary>Calls a routine whose one argument, a file, may be left out.</summary>
    public Expression OnFile(NativeRoutine routine, List<Argument> arguments, bool isOutput, TextSpan span) =>
        invocations.Call(routine, arguments is [] ? [new Argument(Standard(isOutput, span))] : arguments, span);

    private static bool HasNames(PascalType type) => type is OrdinalType { Host.Members.Count: > 0 };

    private StandardFile Standard(bool isOutput, TextSpan span)
    {
        names.RequireStandardFile(isOutput ? "output" : "input", span);
        return new StandardFile(isOutput ? StandardStream.Output : StandardStream.Input, span);
    }

    /// <summary>The file, named or standard, and the other arguments. Null if the first argument is in error.</summary>
    private (Access, List<Argument>)? SplitOffFile(List<Argument> arguments, bool isOutput, bool endsLine, TextSpan span)
    {
        if (arguments is [{ Value: OrdinalConstant } first, ..] && names.HiddenBy(first.Value) is StandardFileSymbol standard)
            arguments = [first with { Value = names.ExpressionFor(standard, first.Value.Span) }, .. arguments[1..]];
        bool namesFile = arguments is [{ Value: Access { Type: FileType }, Width: null }, ..];
        bool mayNameFile = arguments is [{ Value.Type.IsError: true }, ..];
        Access file;
        if (namesFile)
            file = (Access)operands.Value(arguments[0].Value);
        else
            file = mayNameFile
                ? new StandardFile(isOutput ? StandardStream.Output : StandardStream.Input, span)
                : Standard(isOutput, span);
        List<Argument> items = namesFile ? arguments[1..] : arguments;
        bool isText = file.Type == FileType.Text;

        if (endsLine && !isText)
            reporter.Unwanted(file, "a text file");
        else if (items.Count == 0 && !endsLine && !(gate.IsExtended && isText))
            reporter.Report(span, Messages.ArgumentCount(isOutput ? "write" : "read", "at least 1 value", 0));
        else if (items.Count > 1)
            gate.Require(SemanticFeatures.SeveralValues, items[1].Value.Span);
        return mayNameFile ? null : (file, items);
    }

    private WriteItem? WriteText(Argument argument)
    {
        Expression value = operands.Called(argument.Value);
        TextSpan span = value.Span.To((argument.Decimals ?? argument.Width ?? value).Span);
        if (Layout(ref value, argument) is not { } layout)
            return null;
        if (gate.Dialect == Dialect.Minus)
            return IsInteger(value) ? new WriteItem(value, [], span) : null;
        if (HasNames(value.Type))
        {
            gate.Require(SemanticFeatures.EnumerationText, value.Span);
        }
        else if (value.Type is ArrayType { Element.IsChar: true } array)
        {
            if (!array.IsIsoString)
                gate.Require(SemanticFeatures.LooseCharArray, value.Span);
            value = Coercions.ToString(value);
        }
        else if (!value.Type.IsNumber && value.Type is not (OrdinalType { Kind: not OrdinalKind.Enumeration } or StringType))
        {
            value = reporter.Unwanted(value, "a number, a Boolean, a char or a string to write");
        }
        return new WriteItem(value, layout, span);
    }

    private WriteItem WriteComponent(FileType file, Argument argument)
    {
        if (argument.Width is { } width)
            reporter.Report(width.Span, Messages.WidthNotAllowed());
        return new WriteItem(coercions.To(file.Component, argument.Value), [], argument.Value.Span);
    }

    private PascalType TypeReadFromText(Access target)
    {
        if (gate.Dialect == Dialect.Minus && !IsInteger(target))
            return PascalType.Error;
        if (target.Type is StringType or ArrayType { Element.IsChar: true })
            gate.Require(SemanticFeatures.StringInput, target.Span);
        else if (HasNames(target.Type))
            gate.Require(SemanticFeatures.EnumerationText, target.Span);
        return target.Type switch
        {
            { IsInteger: true } => OrdinalType.Exact,
            { IsReal: true } or { IsDecimal: true } or { IsQWord: true } => target.Type,
            { IsChar: true } => OrdinalType.Char,
            StringType or ArrayType { Element.IsChar: true } => StringType.Unbounded,
            OrdinalType type when HasNames(type) => type.Host,
            _ => reporter.Unwanted(target, "an integer, a real, a char or a string to read").Type,
        };
    }

    private bool IsInteger(Expression value)
    {
        if (value.Type.IsAggregate)
            reporter.Unwanted(value, "an integer");
        else if (!value.Type.IsInteger)
            gate.Require(SemanticFeatures.SeveralValues, value.Span);
        return value.Type.IsInteger;
    }
}
