using PascalMinus.Text;

namespace PascalMinus.Cli;

/// <summary>The standard streams, as the commands use them.</summary>
internal sealed class Terminal(TextReader input, TextWriter output, TextWriter error)
{
    public TextReader In => input;

    public TextWriter Out => output;

    public TextWriter Error => error;

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (Diagnostic diagnostic in diagnostics)
            Error.Write(diagnostic.Render());
    }

    /// <summary>Reads and decodes a file, or says why it cannot and returns null.</summary>
    public SourceText? ReadFile(string path)
    {
        try
        {
            return SourceDecoder.Decode(path, File.ReadAllBytes(path));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Error.WriteLine($"pmc: cannot read '{path}': {e.Message}");
            return null;
        }
    }
}
