using PascalMinus.Editing;
using PascalMinus.Lexer;

namespace PascalMinus.EditingTests;

/// <summary>Holds the model to the stored programs, which use the whole language.</summary>
public class ModelTests
{
    private static readonly string[] Programs =
    [
        .. Directory.GetFiles(Repository.PathOf("tests/Programs"), "*.pas", SearchOption.AllDirectories)
            .Where(path => File.Exists(Path.ChangeExtension(path, ".out"))).Order(StringComparer.Ordinal),
    ];

    // Words that the parser knows, though they are not reserved.
    private static readonly string[] Directives =
    [
        "unit", "interface", "implementation", "initialization", "finalization", "forward", "overload", "inline", "out",
        "cdecl", "register", "stdcall", "far", "near", "system", "resourcestring", "threadvar", "bitpacked", "constref",
        "is", "nested", "formatsettings", "defaultformatsettings",
    ];

    [Fact]
    public void Each_name_of_a_valid_program_has_its_symbol()
    {
        List<string> missed = [];
        foreach (string path in Programs)
        {
            SourceModel model = Open(path, File.ReadAllText(path));
            foreach (ModuleModel module in model.ErrorCount == 0 ? model.Modules : [])
            {
                WrittenTokens tokens = module.Tokens;

                // A program's heading may list anything, and its last period ends the reading.
                IEnumerable<int> body = Enumerable.Range(0, tokens.Count).SkipWhile(i => tokens[i].Kind != TokenKind.Semicolon)
                    .TakeWhile(i => (tokens[i - 1].Kind, tokens[i].Kind) != (TokenKind.End, TokenKind.Period));
                missed.AddRange(
                    from i in body
                    let name = model.Sources[tokens[i].Span].ToString()
                    where tokens[i].Kind == TokenKind.Name && !Directives.Contains(name.ToLowerInvariant())
                    where !name.Trim('`', '&').Equals(module.SymbolOf(i)?.Name, StringComparison.OrdinalIgnoreCase)
                    select $"{name} in {Path.GetFileName(path)}, line {model.Sources.Locate(tokens[i].Start).Line}");
            }
        }
        Programs.Length.ShouldBeGreaterThan(50);
        missed.ShouldBeEmpty();
    }

    [Fact]
    public void A_damaged_program_has_answers_around_the_damage()
    {
        const int Rounds = 150;
        string[] slips = ["", ".", "(", "[", "^.", "'", "{", " with ", " end ", " x -> ", "😀", "\r", " procedure ", " uses "];
        var random = new Random(1);
        int answered = 0;
        for (int round = 0; round < Rounds; round++)
        {
            string path = Programs[random.Next(Programs.Length)], text = File.ReadAllText(path);
            int at = random.Next(text.Length), cut = Math.Min(random.Next(3) * random.Next(20), text.Length - at);
            text = text.Remove(at, cut).Insert(at, slips[random.Next(slips.Length)]);
            SourceModel model = Open(path, text);
            (ModuleModel module, Text.SourceFile file) = model.Find(path).Value;
            new Outline(model, module, file).Items().Where(item => item.Whole.To(item.Name) != item.Whole).ShouldBeEmpty();
            for (int position = Math.Max(0, at - 6); position <= Math.Min(at + 6, text.Length); position += 2)
            {
                var found = Completions.At(module, position, () => []);
                answered += Math.Sign(found.Candidates.Count);
                OpenCall.At(module, position)?.Forms.ShouldNotBeEmpty();
                if (module.Tokens.NameAt(position) is int name && module.SymbolOf(name) is { } symbol)
                    Descriptions.Full(symbol, model.Sources).ShouldContain(symbol.Name);
            }
        }
        answered.ShouldBeGreaterThan(Rounds);
    }

    private static SourceModel Open(string path, string text)
    {
        var workspace = new Workspace();
        workspace.Set(path, text);
        return workspace.ModelOf(path);
    }
}
