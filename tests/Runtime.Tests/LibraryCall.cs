using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.RegularExpressions;

namespace PascalMinus.Runtime.Tests;

/// <summary>Makes a call that is written in Pascal, with constants as its arguments, of the method that has its name.</summary>
internal static partial class LibraryCall
{
    private static readonly Type[] Owners =
    [
        typeof(Formats), typeof(RealFormats), typeof(NumberBases), typeof(Conversions), typeof(StrUtils), typeof(FileNames),
        typeof(MathUtils), typeof(DateUtils), typeof(DateFormats), typeof(Clocks), typeof(Integers), typeof(Control),
    ];

    private static readonly string[][] Enumerations =
        [["ffGeneral", "ffExponent", "ffFixed", "ffNumber", "ffCurrency"], ["rfReplaceAll", "rfIgnoreCase"]];

    /// <summary>Gives the result and the variables that were set, as Pascal constants.</summary>
    public static string Make(string call, Run run)
    {
        var tokens = new Queue<string>(Token().Matches(call).Select(match => match.Value));
        string name = tokens.Dequeue();
        object[] arguments = ParseList(tokens, ")");
        foreach (MethodInfo method in Owners.SelectMany(owner => owner.GetMethods()))
        {
            ParameterInfo[] parameters = method.GetParameters();
            if (!method.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                || parameters.Count(p => p.ParameterType != typeof(Run) && p.ParameterType != typeof(Site)) != arguments.Length)
            {
                continue;
            }
            object[] implied = [.. parameters[arguments.Length..].Select(p => p.Name == "run" ? run : (object)Here)];
            Expression[] passed = [.. parameters.Zip([.. arguments, .. implied], (p, value) => Pass(value, p.ParameterType))];
            if (!passed.Contains(null))
                return string.Join(", ", Invoke(Expression.Call(method, passed)).Select(Show));
        }
        throw new ArgumentException($"No method fits {call}.");
    }

    private static object[] ParseList(Queue<string> tokens, string end)
    {
        List<object> items = [];
        for (string token = tokens.Dequeue(); token != end; token = tokens.Dequeue())
        {
            if (token != "(")
                items.Add(token == "[" ? ParseList(tokens, "]") : ParseConstant(token));
        }
        return [.. items];
    }

    private static object ParseConstant(string token) => token switch
    {
        ['\'', .. var text, '\''] => text.Replace("''", "'"),
        ['?', ..] => null,
        "true" or "false" => token == "true",
        [>= 'a', ..] => Enumerations.Max(names => Array.IndexOf(names, token)),
        _ when int.TryParse(token, CultureInfo.InvariantCulture, out int small) => small,
        _ when long.TryParse(token, CultureInfo.InvariantCulture, out long large) => large,
        _ => double.Parse(token, CultureInfo.InvariantCulture),
    };

    /// <summary>Null if the value does not fit. Spans cannot be boxed, so the call is built as an expression.</summary>
    private static Expression Pass(object value, Type type) => value switch
    {
        null => type.IsByRef ? Expression.Variable(type.GetElementType()) : null,
        _ when type.IsInstanceOfType(value) => Expression.Constant(value, type),
        int small when type == typeof(long) => Expression.Constant((long)small),
        string { Length: 1 } text when type == typeof(char) => Expression.Constant(text[0]),
        string when type == typeof(ReadOnlySpan<char>) => Expression.Convert(Expression.Constant(value), type),
        object[] items when type == typeof(ReadOnlySpan<FormatArgument>) => SpanOf(items.Select(ToFormatArgument)),
        object[] items when type == typeof(ReadOnlySpan<double>) && items.All(x => x is double) => SpanOf(items.Cast<double>()),
        object[] items when type == typeof(ReadOnlySpan<int>) && items.All(x => x is int) => SpanOf(items.Cast<int>()),
        object[] items when type.GetElementType() == typeof(PascalSet) => Expression.Constant(ToSet(items)),
        _ => null,
    };

    private static UnaryExpression SpanOf<T>(IEnumerable<T> items) =>
        Expression.Convert(Expression.Constant(items.ToArray()), typeof(ReadOnlySpan<T>));

    private static FormatArgument ToFormatArgument(object value) => value switch
    {
        int small => FormatArgument.From(small),
        long large => FormatArgument.From(large),
        double real => FormatArgument.From(real),
        bool truth => FormatArgument.From(truth),
        _ => FormatArgument.From((string)value, null, Here),
    };

    private static PascalSet ToSet(object[] members)
    {
        PascalSet set = default;
        foreach (object member in members)
            PascalSet.Add(ref set, member is string text ? text[0] : (int)member, null, Here);
        return set;
    }

    private static object[] Invoke(MethodCallExpression call)
    {
        ParameterExpression[] variables = [.. call.Arguments.OfType<ParameterExpression>()];
        bool isProcedure = call.Type == typeof(void);
        Expression[] shown = isProcedure ? [.. variables] : [call, .. variables];
        Expression results = Expression.NewArrayInit(typeof(object), shown.Select(x => Expression.Convert(x, typeof(object))));
        Expression body = Expression.Block(variables, isProcedure ? [call, results] : [results]);
        return Expression.Lambda<Func<object[]>>(body).Compile()();
    }

    private static string Show(object value) => value switch
    {
        PascalString text => $"'{text.ToString().Replace("'", "''")}'",
        double real when Conversions.FloatToStr(real, null, Here).ToString() is var text =>
            text.AsSpan().ContainsAny(".E") ? text : text + ".0",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture).ToLowerInvariant(),
    };

    [GeneratedRegex(@"(?:'[^']*')+|[-?\w.]+|[][()]")]
    private static partial Regex Token();
}
