using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Chooses among the program's routines of one name.</summary>
internal static class Overloading
{
    private const int Misfit = NativeParameter.Misfit, Converted = 5;

    /// <summary>True when a call could not tell the two apart.</summary>
    public static bool Clash(Signature a, Signature b, Dialect dialect) =>
        a.Parameters.Count == b.Parameters.Count
        && a.Parameters.Zip(b.Parameters).All(pair => Compatibility.AreSameParameter(pair.First.Type, pair.Second.Type, dialect));

    /// <summary>The routine whose parameters are nearest to the arguments, or the first of several.</summary>
    public static Routine? Choose(List<Routine> overloads, IReadOnlyList<Expression> arguments, Dialect dialect)
    {
        (Routine? best, int lowest) = (null, Misfit / 2);
        foreach (Routine routine in overloads)
        {
            IReadOnlyList<Parameter> parameters = routine.Signature.Parameters;
            if (arguments.Count > parameters.Count || arguments.Count < routine.Signature.RequiredCount)
                continue;
            int cost = 0;
            for (int i = 0; i < arguments.Count && cost < Misfit; i++)
                cost += CostOf(parameters[i], arguments[i], dialect);
            if (cost < lowest)
                (best, lowest) = (routine, cost);
        }
        return best;
    }

    // Free Pascal gives a constant the smallest type that holds it, with a sign if it can.
    private static OrdinalType? TypeOf(long constant) => Array.Find(
        [OrdinalType.ShortInt, OrdinalType.Byte, OrdinalType.SmallInt, OrdinalType.Word, OrdinalType.Integer,
            OrdinalType.Cardinal],
        type => type.Values.Contains(constant));

    private static int CostOf(Parameter parameter, Expression argument, Dialect dialect)
    {
        bool isVar = parameter.Mode == ParameterMode.Var;
        Expression whole = (argument as ArrayPart)?.Array ?? argument;
        if (isVar && !(whole is Access && Operands.IsVariable(whole)))
            return Misfit;
        if (!isVar || parameter.Type is OpenArrayType || Compatibility.AreSame(parameter.Type, argument.Type, dialect))
            return CostOf(parameter.Type, argument, dialect);
        return Compatibility.CanLend(argument.Type, parameter.Type, dialect)
            ? 1 + CostOf(parameter.Type, argument, dialect)
            : Misfit;
    }

    private static int CostOf(PascalType wanted, Expression argument, Dialect dialect) => (wanted, argument.Type) switch
    {
        (ProceduralType to, _) when argument is NameOf { Symbol: Routine routine } =>
            Compatibility.AreSame(to.Signature, routine.Signature, dialect) ? 0 : Misfit,
        (Signature signature, _) when argument is NameOf { Symbol: Routine routine } =>
            Compatibility.AreSame(signature, routine.Signature, dialect) ? 0 : Misfit,
        (OrdinalType, { IsInteger: true }) when argument is OrdinalConstant constant && wanted == TypeOf(constant.Value) => -1,
        _ when Compatibility.AreSame(wanted, argument.Type, dialect) => 0,
        (SetType to, SetType from) => Compatibility.AreSets(to, from, dialect) ? 1 : Misfit,
        (OpenArrayType or DynamicArrayType, _) when Coercions.ItemsInBrackets(argument) is { } items => Math.Min(
            Misfit, Converted + items.Select(item => CostOf(ArrayType.ElementOf(wanted)!, item, dialect)).DefaultIfEmpty().Max()),
        (OpenArrayType open, var given) => ArrayArguments.Fits(open, given, dialect) ? 1 : Misfit,
        (PointerType or DynamicArrayType or ProceduralType, _) when argument is NilConstant => 1,
        (ArrayType { Element.IsChar: true }, StringType) => Converted,
        _ => new NativeParameter(typeof(object), wanted, IsVar: false).CostOf(argument, isOfHost: false),
    };
}
