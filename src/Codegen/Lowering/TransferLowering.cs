using System.Diagnostics;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>read</c>, <c>write</c> and their kin, as one step for each item. The file is evaluated once.
/// <code>
/// writeln(f, x:3, s)   =>   let t = f; TextWriting.Write(t, x, 3); TextWriting.Write(t, span(s)); TextWriting.WriteLine(t)
/// read(typed, x)       =>   let t = typed; x := t^; PascalFile.Get(t)
/// </code>
/// </summary>
internal sealed class TransferLowering(
    ITreeLowerer lowerer,
    RuntimeCalls runtime,
    StringLowering strings,
    FileLowering files,
    AssignmentLowering assignments,
    NativeCallLowering natives,
    Dialect dialect)
{
    public IrStatement Lower(Statement statement, bool isAttempt)
    {
        var steps = new IoSteps(runtime, isAttempt);
        switch (statement)
        {
            case Write write:
                Lower(write, steps);
                break;
            case Read read:
                Lower(read, steps);
                break;
            case Put put:
                Lower(put, steps);
                break;
            case Evaluation { Call: NativeCall call }:
                steps.Add(new IrEvaluate(natives.Lower(call, steps.Before)));
                break;
            default:
                throw new UnreachableException($"{statement.GetType().Name} is not input or output.");
        }
        return steps.Finish(statement.Span);
    }

    private static IrText NamesOf(OrdinalType enumeration) => new(string.Join(' ', enumeration.Host.Members));

    // The runtime counts names from 0, but a host's enum may start elsewhere.
    private static IrExpression Shifted(IrExpression ordinal, Operator op, OrdinalType enumeration) =>
        enumeration.Host.Low == 0 ? ordinal : new IrBinary(op, ordinal, new IrInteger(enumeration.Host.Low), checkedAt: null);

    private IrExpression Open(Expression file, IoSteps steps) =>
        file is StandardFile ? lowerer.Lower(file) : steps.Before.Spill(lowerer.Lower(file), "file");

    private void Lower(Write write, IoSteps steps)
    {
        IrExpression file = Open(write.File, steps);
        var type = (FileType)write.File.Type;
        foreach (WriteItem item in write.Items)
        {
            IrExpression[] operands =
                [type.IsText ? strings.Text(item.Value) : lowerer.Lower(item.Value), .. item.Layout.Select(lowerer.Lower)];
            steps.Order(operands, item.Span);
            if (type.IsText)
            {
                steps.Add(new IrEvaluate(WriteText(file, item, operands)));
                continue;
            }
            steps.Add(assignments.Store(new IrBuffer(file, type.Component, item.Span), operands[0], default));
            steps.Add(files.Put(file, type.Component, nameof(TypedFile.BeginWrite), item.Span));
        }
        if (write.EndsLine)
            steps.Add(new IrEvaluate(runtime.Call(write.Span, typeof(TextWriting), nameof(TextWriting.WriteLine), file)));
    }

    private IrNativeCall WriteText(IrExpression file, WriteItem item, IrExpression[] operands)
    {
        (PascalType type, TextSpan span) = (item.Value.Type, item.Span);
        if (dialect == Dialect.Minus)
            return runtime.Call(span, typeof(TextWriting), nameof(TextWriting.WriteMinus), file, operands[0]);
        if (type is OrdinalType { Host.Members.Count: > 0 } enumeration)
        {
            IrExpression names = strings.Span(NamesOf(enumeration)), place = Shifted(operands[0], Operator.Subtract, enumeration);
            IrExpression name = runtime.Call(item.Value.Span, typeof(Enumerations), nameof(Enumerations.NameOf), place, names);
            IrExpression width = operands is [_, var given] ? given : Ir.Zero;
            return runtime.Call(span, typeof(TextWriting), nameof(TextWriting.WriteName), file, strings.Span(name), width);
        }
        if (type is StringType)
            operands[0] = strings.Span(operands[0]);
        Type value = type.IsInteger ? typeof(long) : IrTypes.ClrOf(type is StringType ? IrTypes.Span : type)!;
        Type[] overload = [typeof(TextFile), value, typeof(long), typeof(long)];
        Type owner = type.IsDecimal ? typeof(DecimalText) : typeof(TextWriting);
        string method = type.IsQWord ? nameof(TextWriting.WriteUnsigned) : nameof(TextWriting.Write);
        return runtime.Overload(span, owner, method, overload[..(1 + operands.Length)], [file, .. operands]);
    }

    private void Lower(Read read, IoSteps steps)
    {
        IrExpression file = Open(read.File, steps);
        var type = (FileType)read.File.Type;
        foreach (Assignment item in read.Items)
        {
            TextSpan span = item.Span;
            IrExpression target = lowerer.LowerPlace(item.Target, Purpose.Write);
            if (target.HasCall)
                target = steps.Before.Pin(target);
            IrExpression input = type.IsText
                ? ReadText(file, item.Target.Type, span)
                : files.Loaded(file, type.Component, nameof(TypedFile.LoadForRead), span);
            steps.Add(assignments.Store(target, lowerer.Lower(item.Value, input), default));
            if (!type.IsText)
                steps.Add(new IrEvaluate(runtime.Call(span, typeof(PascalFile), nameof(PascalFile.Get), file)));
        }
        if (read.EndsLine)
            steps.Add(new IrEvaluate(runtime.Call(read.Span, typeof(TextReading), nameof(TextReading.ReadLine), file)));
    }

    private IrExpression ReadText(IrExpression file, PascalType type, TextSpan span)
    {
        return type switch
        {
            { IsInteger: true } => Call(nameof(TextReading.ReadInteger)),
            { IsQWord: true } => Call(nameof(TextReading.ReadUnsigned)),
            { IsReal: true } => Call(nameof(TextReading.ReadReal)),
            { IsDecimal: true } => runtime.Call(span, typeof(DecimalText), nameof(DecimalText.Read), file),
            { IsChar: true } => Call(nameof(TextReading.ReadChar)),
            StringType { Capacity: null } => Call(nameof(TextReading.ReadString)),
            StringType { Capacity: { } capacity } => ReadAtMost(capacity),
            ArrayType array => ReadAtMost(array.Length),
            OrdinalType enumeration => Shifted(
                runtime.Call(span, typeof(Enumerations), nameof(Enumerations.Read), file, strings.Span(NamesOf(enumeration))),
                Operator.Add,
                enumeration),
            _ => throw new UnreachableException($"Lowering cannot read {type}."),
        };

        IrNativeCall Call(string name) => runtime.Overload(span, typeof(TextReading), name, [typeof(TextFile)], file);

        IrNativeCall ReadAtMost(long count) => runtime.Overload(
            span, typeof(TextReading), nameof(TextReading.ReadString), [typeof(TextFile), typeof(long)],
            file, new IrInteger(count));
    }

    private void Lower(Put put, IoSteps steps)
    {
        IrExpression file = Open(put.File, steps);
        steps.Add(put.File.Type is FileType { IsText: false } type
            ? files.Put(file, type.Component, nameof(TypedFile.BeginPut), put.Span)
            : new IrEvaluate(runtime.Call(put.Span, typeof(TextFile), nameof(TextFile.Put), file)));
    }
}
