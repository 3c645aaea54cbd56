namespace PascalMinus.Cli.Grammars;

internal static class LineWriting
{
    /// <summary>Writes the lines and flushes them, so that they come before any diagnostic that follows.</summary>
    public static void WriteLines(this TextWriter writer, IEnumerable<string> lines)
    {
        foreach (string line in lines)
            writer.WriteLine(line);
        writer.Flush();
    }
}
