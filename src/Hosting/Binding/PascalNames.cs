namespace PascalMinus.Binding;

internal static class PascalNames
{
    /// <summary>
    /// A name that no source could spell, even in backquotes, is a mistake of the host's. It would otherwise show only as
    /// "not declared".
    /// </summary>
    public static void Require(string name, string argument)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name, argument);
        if (name.Any(c => c == '`' || char.IsControl(c)))
            throw new ArgumentException($"The name '{name}' has a backquote or a control character.", argument);
    }
}
