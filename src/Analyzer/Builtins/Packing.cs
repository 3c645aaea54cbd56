using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary><c>pack</c> and <c>unpack</c>.</summary>
internal sealed class Packing(FeatureGate gate, Reporter reporter, Operands operands)
{
    public Statement? Check(Expression unpacked, Expression start, Expression packed, bool isPacking, TextSpan span)
    {
        start = operands.Ordinal(start);
        Access? wideArray = Operand(unpacked, isPacked: false, isChanged: !isPacking);
        Access? narrowArray = Operand(packed, isPacked: true, isChanged: isPacking);
        if (wideArray is null || narrowArray is null || start.Type.IsError)
            return null;
        OrdinalType index = (wideArray.Type as ArrayType)?.Index ?? ((OpenArrayType)wideArray.Type).Index;
        (PascalType wide, PascalType narrow) = (ArrayType.ElementOf(wideArray.Type)!, ArrayType.ElementOf(narrowArray.Type)!);
        if (!Compatibility.AreOrdinals(index, start.Type))
            return new Evaluation(reporter.Fail(start.Span, Messages.Mismatch(index.Host, start.Type)));
        if (wide is OpenArrayType || !Compatibility.AreSame(wide, narrow, gate.Dialect))
            return new Evaluation(reporter.Fail(packed.Span, Messages.Mismatch(wide, narrow)));
        if (wide.HasFile)
            return new Evaluation(reporter.Fail(unpacked.Span, Messages.FileCopied()));
        return new Pack(wideArray, start, narrowArray, isPacking, span);
    }

    private Access? Operand(Expression array, bool isPacked, bool isChanged)
    {
        Expression? value = isChanged ? operands.Target(array) : operands.Value(array);
        if (value is Access { Type: ArrayType or OpenArrayType } access && (access.Type.IsPacked == isPacked || gate.IsExtended))
            return access;
        if (value is not null)
            reporter.Unwanted(value, isPacked ? "a packed array" : "an array that is not packed");
        return null;
    }
}
