using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Build;

/// <summary>What PascalMinus.Build.targets asks for, in lines of the form <c>key=value</c>.</summary>
internal sealed class BuildRequest(IEnumerable<string> lines)
{
    private readonly ILookup<string, string> values = lines.Select(line => line.Split('=', 2))
        .Where(parts => parts is [_, not ""]).ToLookup(parts => parts[0], parts => parts[1]);

    public string Project => values["project"].First();

    public string AssemblyName => values["name"].First();

    public IEnumerable<string> Sources => values["source"].Distinct().Order(StringComparer.Ordinal);

    public bool Debugs => IsOn("debug");

    /// <summary>True for an executable without any C#, which a Pascal program must start.</summary>
    public bool StartsInPascal => IsOn("starts");

    public bool TreatsWarningsAsErrors => IsOn("warningsAsErrors");

    public IEnumerable<string> Silenced =>
        values["noWarn"].SelectMany(list => list.Split([',', ' '], StringSplitOptions.TrimEntries));

    public Dialect Dialect => values["dialect"].FirstOrDefault("auto") is var name
        && name.All(char.IsAsciiLetter) && Enum.TryParse(name, ignoreCase: true, out Dialect dialect)
            ? dialect
            : throw new ProjectException($"PascalDialect is '{name}', but must be auto, minus, iso or extended");

    public Encoding? Encoding => values["encoding"].FirstOrDefault() is { } name
        ? SourceDecoder.FindEncoding(name)
            ?? throw new ProjectException($"PascalEncoding is '{name}', but there is no such encoding")
        : null;

    private bool IsOn(string key) => values[key].Contains("true", StringComparer.OrdinalIgnoreCase);
}

/// <summary>A mistake in the project, and not at a place in a source.</summary>
internal sealed class ProjectException(string message) : Exception(message);
