namespace PascalMinus.Lexer;

/// <summary><c>{$ifdef}</c> and its kin. Only <c>FPC</c> is predefined, so a source means the same on every system.</summary>
internal sealed class Conditionals
{
    private readonly HashSet<string> defined = new(StringComparer.OrdinalIgnoreCase) { "FPC" };

    private int depth;

    // The depth of the outermost branch that is left out, or 0 if none is.
    private int skippedDepth;

    public bool IsSkipping => skippedDepth > 0;

    /// <summary>Obeys a directive, given in lower case. False if it cannot be obeyed.</summary>
    public bool Read(string directive, string symbol)
    {
        switch (directive)
        {
            case "ifdef" or "ifndef" or "if" or "ifopt":
                depth++;
                if (IsSkipping)
                    return true;
                skippedDepth = defined.Contains(symbol) == (directive == "ifdef") ? 0 : depth;
                return directive is "ifdef" or "ifndef";
            case "else" when depth > 0:
                if (!IsSkipping)
                    skippedDepth = depth;
                else if (skippedDepth == depth)
                    skippedDepth = 0;
                return true;
            case "endif" or "ifend" when depth > 0:
                if (skippedDepth == depth)
                    skippedDepth = 0;
                depth--;
                return true;
            case "define" when !IsSkipping:
                defined.Add(symbol);
                return true;
            case "undef" when !IsSkipping:
                defined.Remove(symbol);
                return true;
            default:
                return IsSkipping || directive is not ("else" or "elseif" or "endif" or "ifend");
        }
    }
}
