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
    /// <param name="directive">Its first word.</param>
    /// <param name="symbol">Its second word.</param>
    /// <param name="option">For <c>{$ifopt}</c>, whether the switch is as it says.</param>
    public bool Read(string directive, string symbol, bool? option)
    {
        switch (directive)
        {
            case "ifdef" or "ifndef" or "if" or "ifopt":
                depth++;
                if (IsSkipping)
                    return true;
                bool? holds = directive is "ifdef" or "ifndef" ? defined.Contains(symbol) == (directive == "ifdef") : option;
                skippedDepth = holds == true ? 0 : depth;
                return holds is not null;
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
