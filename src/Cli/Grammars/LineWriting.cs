using System.Text;

namespace PascalMinus.Cli.Grammars;

internal static class LineWriting
{
    private const int BatchLength = 1 << 15;

    /// <summary>Writes lines in batches, since the console makes a system call for each write.</summary>
    public static void WriteLines(this TextWriter writer, IEnumerable<string> lines)
    {
        var batch = new StringBuilder();
        foreach (string line in lines)
        {
            if (batch.Append(line).Append(writer.NewLine).Length < BatchLength)
                continue;
            writer.Write(batch);
            batch.Clear();
        }
        writer.Write(batch);
        writer.Flush();
    }
}
