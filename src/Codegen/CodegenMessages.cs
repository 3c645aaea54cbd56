using PascalMinus.Text;

namespace PascalMinus.Codegen;

internal static class CodegenMessages
{
    public static Message TooManyStrings() =>
        Message.Error(10, "the program's strings take more than the 16 MB that an assembly can hold");

    public static Message NotExported(string name) =>
        Message.Warning(11, $"'{name}' is not exported, because a parameter or its result has no .NET type");

    public static Message NothingToRun(string? unit) =>
        Message.Error(13, $"a unit has nothing to run; name a program that has 'uses {unit};', or build with --library");

    public static Message TooComplex() =>
        Message.Error(12, "too many operands wait for inner ones here; compute the inner parts first");

    public static Message NotInQuery(string refusal) => Message.Error(14, refusal);
}
