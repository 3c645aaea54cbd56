namespace PascalMinus.Lexer;

/// <summary><c>{$ifdef}</c> and its kin. No symbol names the system, so a source means the same on every one.</summary>
internal sealed class Conditionals
{
    private readonly HashSet<string> defined = new(StringComparer.OrdinalIgnoreCase) { "FPC", "CPU64" };

    private int depth;

    // The depth of the outermost branch that is left out, or 0 if none is.
    private int skippedDepth;

    // The depth of the conditional that is being left out although none of its branches has been taken yet, or 0.
    private int undecidedDepth;

    public bool IsSkipping => skippedDepth > 0;

    /// <summary>Obeys a directive, given in lower case. False if it cannot be obeyed.</summary>
    /// <param name="directive">Its first word.</param>
    /// <param name="symbol">Its second word.</param>
    /// <param name="rest">All that follows its first word.</param>
    /// <param name="option">For <c>{$ifopt}</c>, whether the switch is as it says.</param>
    public bool Read(string directive, string symbol, ReadOnlySpan<char> rest, bool? option)
    {
        switch (directive)
        {
            case "ifdef" or "ifndef" or "if" or "ifopt":
                depth++;
                return IsSkipping || Enter(directive switch
                {
                    "if" => Condition.Holds(rest.ToString(), defined),
                    "ifopt" => option,
                    _ => defined.Contains(symbol) == (directive == "ifdef"),
                });
            case "else" or "elseif" when depth > 0:
                if (skippedDepth == depth && undecidedDepth == depth)
                    return Enter(directive == "else" ? true : Condition.Holds(rest.ToString(), defined));
                skippedDepth = IsSkipping ? skippedDepth : depth;
                return true;
            case "endif" or "ifend" when depth > 0:
                if (skippedDepth == depth)
                    skippedDepth = undecidedDepth = 0;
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

    private bool Enter(bool? holds)
    {
        skippedDepth = undecidedDepth = holds == true ? 0 : depth;
        return holds is not null;
    }
}
