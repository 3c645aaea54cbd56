using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Editing;

/// <summary>One way to call a routine, in the words of a heading.</summary>
/// <param name="Name">The routine's name.</param>
/// <param name="Parameters">Each by itself. A last one that ends with <c>...</c> can be repeated.</param>
/// <param name="Result">Null for a procedure.</param>
internal sealed record CallForm(string Name, string[] Parameters, string? Result)
{
    private string Opening => $"{(Result is null ? "procedure" : "function")} {Name}";

    public bool Repeats => Parameters is [.., var last] && last.EndsWith("...", StringComparison.Ordinal);

    /// <summary>The forms of a symbol: one for each overload, and none if it cannot be called.</summary>
    public static IEnumerable<CallForm> Of(Symbol symbol, SourceSet sources) => symbol switch
    {
        Routine routine => routine.Overloads.Reverse().Select(overload => Of(overload.Name, overload.Signature, sources)),
        NativeRoutine native => native.Overloads.Select(method => Of(native.Name, method)).DistinctBy(form => form.ToString()),
        Intrinsic intrinsic => IntrinsicForms.Of(intrinsic),
        TypeSymbol => [],
        _ => Descriptions.TypeOf(symbol) switch
        {
            Signature signature => [Of(symbol.Name, signature, sources)],
            ProceduralType type => [Of(symbol.Name, type.Signature, sources)],
            _ => [],
        },
    };

    public static CallForm Of(string name, Signature signature, SourceSet sources) => new(
        name,
        [.. signature.Parameters.Select(parameter => Show(parameter, sources))],
        signature.IsFunction ? $"{signature.Result}" : null);

    /// <summary>Where a parameter stands in the heading.</summary>
    public TextSpan SpanOf(int parameter) =>
        new(Opening.Length + 1 + Parameters.Take(parameter).Sum(text => text.Length + 2), Parameters[parameter].Length);

    public override string ToString() =>
        Opening + (Parameters is [] ? "" : $"({string.Join("; ", Parameters)})") + (Result is null ? "" : $": {Result}");

    private static CallForm Of(string name, NativeMethod method)
    {
        IEnumerable<string?> names = (method.Invoked?.Method ?? method.Info).GetParameters()
            .Where(info => !NativeMethod.IsImplicit(info.ParameterType)).Select(info => info.Name);

        // Paired from the right, since a method's object is a parameter on one side only.
        IEnumerable<string> parameters = method.Parameters.Reverse().Zip(names.Reverse(), Show).Reverse().OfType<string>();
        return new CallForm(name, [.. parameters], method.Result == PascalType.Void ? null : $"{method.Result}");
    }

    private static string? Show(NativeParameter parameter, string? name) => parameter switch
    {
        { IsHidden: true } => null,
        { Element: { } each } => $"{name}: {each.Type} ...",
        { Type: FileType } when parameter.Clr != typeof(Runtime.TextFile) => $"{name}: file",
        _ => $"{(parameter.IsVar ? "var " : "")}{name}: {parameter.Type}",
    };

    private static string Show(Parameter parameter, SourceSet sources)
    {
        string name = sources[parameter.Name.Span].ToString();
        if (parameter.Type is Signature routine)
            return Of(name, routine, sources).ToString();
        string mode = parameter.IsOut
            ? "out "
            : parameter.Mode switch { ParameterMode.Var => "var ", ParameterMode.Const => "const ", _ => "" };
        return $"{mode}{name}: {parameter.Type}{(parameter.Default is { } value ? $" = {sources[value.Span]}" : "")}";
    }
}
