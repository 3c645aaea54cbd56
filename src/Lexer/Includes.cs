using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Opens the file of an <c>{$I name}</c>, within limits that keep any set of files from taking long.</summary>
internal static class Includes
{
    public const int MaxDepth = 32;
    public const int MaxFiles = 10_000;

    /// <summary>
    /// The file, or null after an error. What it would have declared is unknown then, so the reading ends there.
    /// </summary>
    public static SourceFile? Open(SourceSet sources, string name, TextSpan directive, Findings findings)
    {
        SourceFile? file = name.StartsWith('%') ? null : sources.Include(name, directive.Start);
        Message? error = file switch
        {
            null when name.StartsWith('%') => LexerMessages.IncludedInformation(name),
            null => sources.CanInclude ? LexerMessages.IncludeNotFound(name) : LexerMessages.IncludeNotAllowed(name),
            _ => Check(sources, file, name),
        };
        if (error is null)
            return file;
        findings.Abandon(directive, error.Value);
        return null;
    }

    private static Message? Check(SourceSet sources, SourceFile file, string name)
    {
        int depth = 0;
        for (SourceFile outer = file; outer.IncludedAt is int directive; depth++)
        {
            outer = sources.FileAt(directive);
            if (outer.Source.Path == file.Source.Path)
                return LexerMessages.IncludeCycle(name);
        }
        if (depth > MaxDepth)
            return LexerMessages.IncludesTooDeep(MaxDepth);
        if (sources.Files.Count > MaxFiles && file.Start >= sources.Files[MaxFiles].Start)
            return LexerMessages.TooManyIncludes(MaxFiles);
        return file.End > Scanner.MaxSourceLength ? LexerMessages.SourceTooLarge(Scanner.MaxSourceLength) : null;
    }
}
