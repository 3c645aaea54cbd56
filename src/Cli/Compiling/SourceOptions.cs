using System.CommandLine;
using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Cli.Compiling;

/// <summary>The options that say how a Pascal file is read. Each command that reads one has them.</summary>
internal sealed class SourceOptions
{
    private readonly Option<string> dialect = new("--dialect")
    {
        Description = "auto reads valid Pascal- as Pascal-, and anything else as extended. It is the default.",
    };

    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "The code page of a source that is not Unicode, such as windows-1251 or 866.",
        HelpName = "name",
    };

    private readonly Option<string[]> units = new("--units")
    {
        Description = "A further folder with units and included files. It may be given several times.",
        HelpName = "folder",
    };

    public SourceOptions()
    {
        units.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(folder => !Directory.Exists(folder.Value)) is { } missing)
                result.AddError($"There is no folder '{missing.Value}'.");
        });
        dialect.AcceptOnlyFromAmong("auto", "minus", "iso", "extended");
        encoding.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var name }] && SourceDecoder.FindEncoding(name) is null)
                result.AddError($"There is no encoding '{name}'.");
        });
    }

    public static Argument<string> File() => new("file") { Description = "The Pascal source." };

    public void AddTo(Command command)
    {
        command.Add(dialect);
        command.Add(encoding);
        command.Add(units);
    }

    public SourceRequest Request(string command, string path, ParseResult line) =>
        new(command, path, DialectOf(line), EncodingOf(line)) { Folders = line.GetValue(units) ?? [] };

    private Dialect DialectOf(ParseResult line) => line.GetValue(dialect) switch
    {
        "minus" => Dialect.Minus,
        "iso" => Dialect.Iso,
        "extended" => Dialect.Extended,
        _ => Dialect.Auto,
    };

    private Encoding? EncodingOf(ParseResult line) =>
        line.GetValue(encoding) is { } name ? SourceDecoder.FindEncoding(name) : null;
}
