namespace PascalMinus.Text;

/// <summary>Finds the word that a misspelt one probably stands for. Letter case does not count.</summary>
internal static class Spelling
{
    private const int LongestWord = 64;

    /// <summary>The first of the nearest candidates, or null if none is near enough to be a slip of the hand.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        // Any name of one or two letters is near many others, so a suggestion would be a guess.
        int allowed = word.Length switch { < 3 or > LongestWord => 0, < 6 => 1, _ => 2 };
        string? closest = null;
        foreach (string candidate in candidates)
        {
            if (allowed == 0)
                break;
            if (Math.Abs(candidate.Length - word.Length) <= allowed && Distance(word, candidate) is > 0 and int distance
                && distance <= allowed)
            {
                closest = candidate;
                allowed = distance - 1;
            }
        }
        return closest;
    }

    // The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
    private static int Distance(string a, string b)
    {
        Span<int> beforeLast = stackalloc int[b.Length + 1];
        Span<int> last = stackalloc int[b.Length + 1];
        Span<int> row = stackalloc int[b.Length + 1];
        for (int j = 0; j <= b.Length; j++)
            row[j] = j;

        for (int i = 1; i <= a.Length; i++)
        {
            last.CopyTo(beforeLast);
            row.CopyTo(last);
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(last[j - 1] + (Same(a[i - 1], b[j - 1]) ? 0 : 1), Math.Min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && Same(a[i - 1], b[j - 2]) && Same(a[i - 2], b[j - 1]))
                    row[j] = Math.Min(row[j], beforeLast[j - 2] + 1);
            }
        }
        return row[b.Length];
    }

    private static bool Same(char a, char b) => char.ToLowerInvariant(a) == char.ToLowerInvariant(b);
}
