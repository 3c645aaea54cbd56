using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class WithRoutines(
    FeatureGate gate, Reporter reporter, BlockNesting nesting, Operands operands, LabelReach reach, NameIndex? index)
{
    public Variable MakeAlias(Expression written)
    {
        Expression record = operands.Resolve(written);
        if (record.Type is not (RecordType or HostType))
            record = reporter.Unwanted(record, "a record");
        else if (written is not Access)
            gate.Require(SemanticFeatures.SelectionFromValue, record.Span);
        Usage.Mention(record);
        return new Variable("with", record.Span, record.Type, VariableKind.Alias, nesting.Current) { Aliased = record };
    }

    public void Enter(Expression written, Variable alias)
    {
        nesting.Withs.Add(alias);
        index?.Enter();
        index?.Add(written.Span.End, alias);
    }

    public Statement With(Variable alias, Statement body, Token next) => new With(alias, body);

    public void Leave(Variable alias, Statement body, Token next, Statement with)
    {
        nesting.Withs.RemoveAt(nesting.Withs.Count - 1);
        index?.Leave(next.Start);
        reach.ForbidJumpsInto(alias.Span.To(next.Span));
    }
}
