using System.Globalization;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <summary>Prints a lowered tree, for <c>pmc dump lowered</c>. docs/architecture.md explains the notation.</summary>
internal sealed class IrPrinter(TextWriter output)
{
    private readonly Dictionary<IrVariable, string> temporaries = [];
    private readonly Dictionary<IrLabel, string> labels = [];
    private int depth;

    public void Print(IrProgram program)
    {
        foreach (IrBody body in program.Bodies)
        {
            temporaries.Clear();
            labels.Clear();
            IrRoutine routine = body.Routine;
            string parameters = string.Join(", ", routine.Parameters.Select(p => $"{Name(p)}: {p.Type}"));
            output.Write($"routine {routine.Name}({parameters}){(body.Result is null ? "" : $": {routine.Result}")}");
            depth = 1;
            foreach (IrVariable variable in body.Variables)
                Line($"var {variable.Name}: {variable.Type}");
            Print(body.Statement);
            if (body.Result is not null)
                Line("return ", body.Result);
            output.WriteLine();
            output.WriteLine();
        }
    }

    private static string Spell(Operator op) => op switch
    {
        Operator.Add => "+",
        Operator.Subtract => "-",
        Operator.Multiply => "*",
        Operator.Divide => "/",
        Operator.Quotient => "div",
        Operator.Remainder => "rem",
        Operator.Modulo => "mod",
        Operator.ShiftLeft => "shl",
        Operator.ShiftRight => "shr",
        Operator.Equal => "=",
        Operator.NotEqual => "<>",
        Operator.Less => "<",
        Operator.LessOrEqual => "<=",
        Operator.Greater => ">",
        Operator.GreaterOrEqual => ">=",
        _ => Lower(op.ToString()),
    };

    private static string Lower(string word) => word.ToLowerInvariant();

    private static string Spell(Interval range) => range.Low == range.High ? $"{range.Low}" : $"{range.Low}..{range.High}";

    private string Name(IrVariable variable)
    {
        if (variable.Owner is null && !temporaries.ContainsKey(variable))
            temporaries[variable] = $"${variable.Name}{temporaries.Count + 1}";
        return temporaries.GetValueOrDefault(variable, variable.Name);
    }

    private string Name(IrLabel label) =>
        labels.TryGetValue(label, out string? name) ? name : labels[label] = $"{label.Name}#{labels.Count + 1}";

    private void Line(string text, IrExpression? operand = null)
    {
        output.WriteLine();
        output.Write(new string(' ', 2 * depth));
        Write(text, operand);
    }

    private void Write(string before, IrExpression? operand, string after = "")
    {
        output.Write(before);
        if (operand is not null)
            Print(operand);
        output.Write(after);
    }

    private void Nested(params IrStatement[] statements)
    {
        depth++;
        Array.ForEach(statements, Print);
        depth--;
    }

    private void Under(string heading, IrStatement statement)
    {
        Line(heading);
        Nested(statement);
    }

    private void Print(IrStatement statement)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.OnFreshStack(statement, Print);
            return;
        }
        switch (statement)
        {
            case IrBlock { End: { } end } block:
                Line($"block {Name(end)}");
                Nested(block.Statements);
                break;
            case IrBlock block:
                Array.ForEach(block.Statements, Print);
                break;
            case IrLet let:
                Line($"let {Name(let.Variable)}{(let.Value is null ? $": {let.Variable.Type}" : " = ")}", let.Value);
                break;
            case IrAssign assign:
                Line("", assign.Target);
                Write(assign.Target.Type.IsAggregate ? " := copy " : " := ", assign.Value);
                break;
            case IrEvaluate evaluate:
                Line("", evaluate.Value);
                break;
            case IrTranscode transcode:
                Line(transcode.IsEncoding ? "encode " : "decode ", transcode.Place);
                break;
            case IrIf choice:
                for (int i = 0; i < choice.Branches.Length; i++)
                {
                    Line(i == 0 ? "if " : "else if ", choice.Branches[i].Condition);
                    Nested(choice.Branches[i].Body);
                }
                if (choice.Else is not null)
                    Under("else", choice.Else);
                break;
            case IrSwitch choice:
                Line("switch ", choice.Selector);
                foreach (IrArm arm in choice.Arms)
                    Under($"case {string.Join(", ", arm.Labels.Select(Spell))}", arm.Body);
                Under("else", choice.Else);
                break;
            case IrLoop loop:
                Under("loop", loop.Body);
                break;
            case IrFor loop:
                Line("for ", loop.Control);
                Write(" := ", loop.First);
                Write(loop.IsDown ? " downto " : " to ", loop.Last);
                Nested(loop.Body);
                break;
            case IrLeave leave:
                Line($"leave {Name(leave.Label)}");
                break;
            case IrGoto jump:
                Line($"goto {Name(jump.Label)}");
                break;
            case IrMark mark:
                Line($"{Name(mark.Label)}:");
                break;
            case IrThrow fault:
                Line("throw ", fault.Exception);
                break;
            case IrTry attempt:
                Under("try", attempt.Body);
                Line($"catch {Name(attempt.Exception)} when ", attempt.Filter);
                Nested(attempt.Handler);
                break;
            case IrFinally guarded:
                Under("try", guarded.Body);
                Under("finally", guarded.CleanUp);
                break;
            case IrRecycle recycle:
                Under($"recycle {recycle.Array.Name}[{Name(recycle.FirstWritten)}..{Name(recycle.LastWritten)}]", recycle.Body);
                break;
            default:
                throw statement.Unexpected();
        }
    }

    private void Print(IrExpression expression)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.OnFreshStack(expression, Print);
            return;
        }
        switch (expression)
        {
            case IrLeaf leaf:
                output.Write(Spell(leaf));
                break;
            case IrField part:
                Write("", part.Record, $".{part.Field.Name}");
                break;
            case IrNativeField part:
                Write("", part.Owner, $".{part.Field.Name}");
                break;
            case IrElement part:
                Write("", part.Array);
                Write("[", part.Index, "]");
                break;
            case IrNativeElement part:
                Write("", part.Array);
                Write("[", part.Index, "]");
                break;
            case IrNewArray array:
                Write($"new {array.Element}[", array.Count, "]");
                break;
            case IrBox box:
                Write("box(", box.Value, ")");
                break;
            case IrCellValue cell:
                Write("", cell.Pointer, "^");
                break;
            case IrIndirect indirect:
                Write("", indirect.Address, "^");
                break;
            case IrBuffer buffer:
                Write("buffer(", buffer.File, ")");
                break;
            case IrAddress address:
                Write(address.IsWritable ? "ref " : "in ", address.Place);
                break;
            case IrSnapshot snapshot:
                Write("snapshot(", snapshot.Place, ")");
                break;
            case IrBinary chain:
                IrBinary[] links = chain.Links();
                Write(new string('(', links.Length), links[0].Left);
                foreach (IrBinary link in links)
                    Write($" {Spell(link.Operator)}{(link.CheckedAt is null ? "" : "!")} ", link.Right, ")");
                break;
            case IrCompare compare:
                Print("(", [compare.Left, compare.Right], $" {Spell(compare.Relation)} ");
                break;
            case IrWithin within:
                Write("(", within.Value, $" in {Spell(within.Bounds)})");
                break;
            case IrLogical logical:
                Print("(", logical.Operands, logical.IsAnd ? " and " : " or ");
                break;
            case IrUnary { Operator: IrUnaryOperator.Wrap or IrUnaryOperator.Cast or IrUnaryOperator.As } cast:
                Write($"{Lower(cast.Operator.ToString())}(", cast.Operand, $", {cast.Type})");
                break;
            case IrUnary unary:
                Write($"{Lower(unary.Operator.ToString())}(", unary.Operand, ")");
                break;
            case IrConditional choice:
                Print("ifthen(", [choice.Condition, choice.WhenTrue, choice.WhenFalse]);
                break;
            case IrRangeCheck check:
                Write("check(", check.Value, $", {Spell(check.Bounds)})");
                break;
            case IrBounded bounded:
                Write("known(", bounded.Value, $", {Spell(bounded.Range)})");
                break;
            case IrCheck check:
                Write("check(", check.Value, $", {Lower(check.Requirement.ToString())})");
                break;
            case IrSequence sequence:
                output.Write("{");
                Nested([.. sequence.Statements, new IrEvaluate(sequence.Value)]);
                Line("}");
                break;
            case IrCall call:
                Print($"{call.Routine.Name}(", call.Arguments);
                break;
            case IrIndirectCall call:
                Print(call.Closure);
                Print("(", call.Arguments);
                break;
            case IrNativeCall call:
                // The run and the site would only hide what matters.
                IrExpression[] shown = Array.FindAll(call.Arguments, argument => argument is not (IrRun or IrSite));
                Print($"{call.Method.DeclaringType!.Name}.{call.Method.Name.TrimStart('.')}(", shown);
                break;
            default:
                throw expression.Unexpected();
        }
    }

    private void Print(string opening, IrExpression[] operands, string separator = ", ")
    {
        output.Write(opening);
        for (int i = 0; i < operands.Length; i++)
            Write(i == 0 ? "" : separator, operands[i]);
        output.Write(")");
    }

    private string Spell(IrLeaf leaf) => leaf switch
    {
        IrVariableAccess access => Name(access.Variable),
        IrInteger integer => integer.Value.ToString(CultureInfo.InvariantCulture),
        IrReal real => real.Value.ToString(double.IsInteger(real.Value) ? "0.0" : "R", CultureInfo.InvariantCulture),
        IrText text => $"'{text.Value.Replace("'", "''", StringComparison.Ordinal).ReplaceLineEndings("'#10'")}'",
        IrNull => "nil",
        IrSite site => site.Span.Length == 0 ? "nowhere" : "here",
        IrSizeOf size => $"size({size.Element})",
        IrRun => "run",
        IrActivation activation => $"activation({activation.Routine.Name})",
        IrClosure closure => $"@{closure.Routine.Name}",
        IrNew cell => $"new {cell.Type}",
        _ => throw leaf.Unexpected(),
    };
}
