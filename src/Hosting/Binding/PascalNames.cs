using PascalMinus.Lexer;

namespace PascalMinus.Binding;

internal static class PascalNames
{
    /// <summary>
    /// A name that no source could spell is a mistake of the host's, and would otherwise show only as "not declared".
    /// </summary>
    public static void Require(string name, string argument)
    {
        ArgumentException.ThrowIfNullOrEmpty(name, argument);
        if (!Scanner.IsName(name))
            throw new ArgumentException($"'{name}' is not a Pascal name, or is a reserved word.", argument);
    }
}
