using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Cli;

/// <summary>The standard streams, as the commands use them.</summary>
internal sealed class Terminal(TextReader input, TextWriter output, TextWriter error)
{
    private const string Red = "\e[1;31m", Yellow = "\e[1;33m", Plain = "\e[0m";

    // Far above any source that the compiler accepts, and it keeps a device such as /dev/zero from being read forever.
    private const int LargestFile = 256 << 20;

    public TextReader In => input;

    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>Asked only when there is something to report.</summary>
    public Func<bool> UsesColor { get; init; } = () => false;

    /// <summary>True when a person sees the messages, so that advice which no script has asked for is in order.</summary>
    public Func<bool> IsWatched { get; init; } = () => false;

    /// <summary>False when a command runs within another program, whose settings it must leave alone.</summary>
    public bool OwnsProcess { get; private init; }

    /// <summary>The process's own streams, in UTF-8. The output is buffered, so it must be flushed.</summary>
    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new Terminal(
            new StreamReader(Console.OpenStandardInput(), utf8),
            new StreamWriter(Console.OpenStandardOutput(), utf8),
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true })
        {
            OwnsProcess = true,
            IsWatched = () => !Console.IsErrorRedirected,
            UsesColor = () => !Console.IsErrorRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
                && Environment.GetEnvironmentVariable("TERM") != "dumb",
        };
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        Out.Flush();
        foreach (Diagnostic diagnostic in diagnostics)
            Error.Write(UsesColor() ? Colored(diagnostic) : diagnostic.Render());
    }

    /// <summary>Reads and decodes a file, or says why it cannot and returns null.</summary>
    public SourceText? ReadFile(string path, Encoding? encoding = null)
    {
        try
        {
            return SourceDecoder.Decode(path, ReadAll(path), encoding);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = e switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                _ when Directory.Exists(path) => "it is a folder",
                _ => e.Message,
            };
            Error.WriteLine($"pmc: cannot read '{path}': {cause}");
            return null;
        }
    }

    private static ReadOnlySpan<byte> ReadAll(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        byte[] bytes = new byte[Math.Min(file.CanSeek ? file.Length : 0, LargestFile) + 1];
        int length = 0;
        while (true)
        {
            length += file.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, throwOnEndOfStream: false);
            if (length < bytes.Length)
                return bytes.AsSpan(0, length);
            if (length > LargestFile)
                throw new IOException($"it is larger than {LargestFile >> 20} MB");
            Array.Resize(ref bytes, Math.Min(Math.Max(2 * length, 4096), LargestFile + 1));
        }
    }

    private static string Colored(Diagnostic diagnostic)
    {
        string color = diagnostic.Severity == DiagnosticSeverity.Error ? Red : Yellow;
        string label = $"{(diagnostic.Severity == DiagnosticSeverity.Error ? "error" : "warning")} {diagnostic.Code}";
        string text = diagnostic.Render().TrimEnd('\n'), beforeUnderline = text.TrimEnd('^');
        int at = text.IndexOf(label, diagnostic.Source.Path.Length, StringComparison.Ordinal);
        string middle = beforeUnderline[(at + label.Length)..], underline = text[beforeUnderline.Length..];
        return $"{text[..at]}{color}{label}{Plain}{middle}{color}{underline}{Plain}\n";
    }
}
