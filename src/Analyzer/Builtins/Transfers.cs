using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary><c>read</c>, <c>write</c> and their kin, as one statement for each item.</summary>
internal sealed class Transfers(Context context)
{
    private delegate Statement Item(Access file, Argument argument);

    /// <summary>The width and decimal places that an argument has, or null after an error.</summary>
    public static Expression[]? Layout(Context context, Expression value, Argument argument)
    {
        Expression[] layout = argument switch
        {
            { Width: { } width, Decimals: { } decimals } => [context.Operands.Integer(width), context.Operands.Integer(decimals)],
            { Width: { } width } => [context.Operands.Integer(width)],
            _ => [],
        };
        if (value.Type.IsError || Array.Exists(layout, part => part.Type.IsError))
            return null;
        if (layout.Length < 2 || value.Type.IsReal)
            return layout;
        context.Report(layout[1].Span, Messages.DecimalsNotAllowed(value.Type));
        return null;
    }

    public static Expression NameOf(Expression value) =>
        Natives.NameOf.Call(value.Span, Coercions.Retype(value, OrdinalType.Exact), Members(value));

    public Statement Write(List<Argument> arguments, bool endsLine, TextSpan span) =>
        Transfer(arguments, isOutput: true, endsLine, WriteText, WriteComponent, span);

    public Statement Read(List<Argument> arguments, bool endsLine, TextSpan span) =>
        Transfer(arguments, isOutput: false, endsLine, ReadText, ReadComponent, span);

    public Statement Put(Expression argument, TextSpan span) => context.Operands.Value(argument) switch
    {
        { Type: FileType { IsText: true } } file => context.AsInputOutput(new Evaluation(Natives.Put.Call(span, file)), span),
        { Type: FileType } file => context.AsInputOutput(new Put(file, BufferUse.Direct, span), span),
        var other => new Evaluation(context.Unwanted(other, "a file")),
    };

    /// <summary>Calls a routine whose one argument, a file, may be left out.</summary>
    public Expression OnFile(NativeRoutine routine, List<Argument> arguments, bool isOutput, TextSpan span) =>
        context.Invocations.Call(routine, arguments is [] ? [new Argument(Standard(isOutput, span))] : arguments, span);

    private static StringConstant Members(Expression value) =>
        new(string.Join(' ', ((OrdinalType)value.Type).Host.Members), value.Span);

    private static bool HasNames(PascalType type) => type is OrdinalType { Host.Members.Count: > 0 };

    private StandardFile Standard(bool isOutput, TextSpan span)
    {
        context.Names.RequireStandardFile(isOutput ? "output" : "input", span);
        return new StandardFile(isOutput, span);
    }

    private Statement Transfer(List<Argument> arguments, bool isOutput, bool endsLine, Item onText, Item onTyped, TextSpan span)
    {
        bool namesFile = arguments is [{ Value: Access { Type: FileType }, Width: null }, ..];
        bool mayNameFile = arguments is [{ Value.Type.IsError: true }, ..];
        Access file;
        if (namesFile)
            file = (Access)context.Operands.Value(arguments[0].Value);
        else
            file = mayNameFile ? new StandardFile(isOutput, span) : Standard(isOutput, span);
        List<Argument> items = namesFile ? arguments[1..] : arguments;
        bool isText = file.Type == FileType.Text;

        if (endsLine && !isText)
            context.Unwanted(file, "a text file");
        else if (items.Count == 0 && !endsLine && !(context.IsExtended && isText))
            context.Report(span, Messages.ArgumentCount(isOutput ? "write" : "read", "at least 1 value", 0));
        else if (items.Count > 1)
            context.Require(Features.SeveralValues, items[1].Value.Span);
        return mayNameFile ? new Block([]) : context.AsInputOutput(context.Operands.Once(file, Steps), span);

        Statement Steps(Access once)
        {
            List<Statement> steps = new(items.Count + 1);
            foreach (Argument item in items)
                steps.Add(isText ? onText(once, item) : onTyped(once, item));
            if (endsLine && isText)
                steps.Add(new Evaluation((isOutput ? Natives.WriteLine : Natives.ReadLine).Call(span, once)));
            return steps is [var only] ? only : new Block(steps);
        }
    }

    private Statement WriteText(Access file, Argument argument)
    {
        Expression value = context.Operands.Value(argument.Value);
        TextSpan span = value.Span.To((argument.Decimals ?? argument.Width ?? value).Span);
        if (Layout(context, value, argument) is not { } layout)
            return new Block([]);
        if (context.Dialect == Dialect.Minus)
            return new Evaluation(IsInteger(value) ? Natives.WriteMinus.Call(span, file, value) : value);
        if (HasNames(value.Type))
        {
            context.Require(Features.EnumerationText, value.Span);
            Expression width = layout is [var given] ? given : OrdinalConstant.Integer(0);
            return new Evaluation(Natives.WriteName.Call(span, file, NameOf(value), width));
        }
        if (value.Type is ArrayType { Element.IsChar: true } array)
        {
            if (!array.IsIsoString)
                context.Require(Features.LooseStrings, value.Span);
            value = Coercions.ToString(value);
        }
        Expression[] all = [file, value, .. layout];
        return new Evaluation(Natives.Write.Choose(all) is { } method
            ? new NativeCall(method, all, PascalType.Void, span)
            : context.Unwanted(value, "a number, a Boolean, a char or a string to write"));
    }

    private Statement ReadText(Access file, Argument argument)
    {
        if (context.Operands.Target(argument.Value) is not { } target || (context.Dialect == Dialect.Minus && !IsInteger(target)))
            return new Block([]);
        TextSpan span = target.Span;
        if (target.Type is StringType or ArrayType { Element.IsChar: true })
            context.Require(Features.StringInput, span);
        else if (HasNames(target.Type))
            context.Require(Features.EnumerationText, span);
        Expression value = target.Type switch
        {
            { IsInteger: true } => Natives.ReadInteger.Call(span, file),
            { IsReal: true } => Natives.ReadReal.Call(span, file),
            { IsChar: true } => Natives.ReadChar.Call(span, file),
            StringType { Capacity: null } => Natives.ReadString.Call(span, file),
            StringType { Capacity: { } capacity } => Natives.ReadString.Call(span, file, OrdinalConstant.Integer(capacity)),
            ArrayType { Element.IsChar: true } array =>
                Natives.ReadString.Call(span, file, OrdinalConstant.Integer(array.Length)),
            OrdinalType type when HasNames(type) =>
                Coercions.Retype(Natives.ReadName.Call(span, file, Members(target)), type.Host),
            _ => context.Unwanted(target, "an integer, a real, a char or a string to read"),
        };
        return context.Coercions.Store(target, value, span);
    }

    private Block WriteComponent(Access file, Argument argument)
    {
        if (argument.Width is { } width)
            context.Report(width.Span, Messages.WidthNotAllowed());
        TextSpan span = argument.Value.Span;
        var buffer = new FileBuffer(file, span) { Use = BufferUse.Write };
        return new Block([context.Coercions.Store(buffer, argument.Value, span), new Put(file, BufferUse.Write, span)]);
    }

    private Block ReadComponent(Access file, Argument argument)
    {
        if (context.Operands.Target(argument.Value) is not { } target)
            return new Block([]);
        TextSpan span = target.Span;
        var buffer = new FileBuffer(file, span) { Use = BufferUse.Read };
        return new Block([context.Coercions.Store(target, buffer, span), new Evaluation(Natives.Get.Call(span, file))]);
    }

    private bool IsInteger(Expression value)
    {
        if (value.Type.IsAggregate)
            context.Unwanted(value, "an integer");
        else if (!value.Type.IsInteger)
            context.Require(Features.SeveralValues, value.Span);
        return value.Type.IsInteger;
    }
}
