using System.Text.RegularExpressions;
using StreamJsonRpc;

namespace PascalMinus.EditingTests;

public sealed class RenameTests : IDisposable
{
    private readonly Editor editor = new();

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.pas").Select(Path.GetFileNameWithoutExtension)];

    public void Dispose() => editor.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task Renaming_each_name_of_an_example_leaves_its_output(string example)
    {
        string path = Repository.PathOf($"examples/{example}");
        await editor.Open(File.ReadAllText($"{path}.pas"));
        int renamed = 0;
        for (int at = 0; new Regex("[A-Za-z]\\w*").Match(editor.TextOf("main.pas"), at) is { Success: true } word;)
        {
            var caret = new Caret("main.pas", word.Index);
            if (!word.Value.StartsWith("zz", StringComparison.Ordinal) && await editor.Ask("definition", caret) is not null
                && word.Value is not ("input" or "output" or "result"))
            {
                await editor.Apply(await editor.Ask("rename", caret, $"zz{renamed++}".PadRight(word.Length, 'z')));
            }
            at = word.Index + word.Length;
        }

        renamed.ShouldBeGreaterThan(4);
        string input = File.Exists($"{path}.in") ? File.ReadAllText($"{path}.in") : "";
        using var output = new StringWriter();
        new PascalEngine().Compile(editor.TextOf("main.pas"))
            .Run(new RunOptions { Input = new StringReader(input), Output = output });
        output.ToString().ReplaceLineEndings("\n").ShouldBe(File.ReadAllText($"{path}.out"));
    }

    // Each @ must become the new name, and no x that is written out may.
    [Theory]
    [InlineData("var §@: real; procedure P(x: real); begin x := 1 end; begin @ := 2; { x } writeln('x', @) end.")]
    [InlineData("type R = record §@: real end; const c: R = (@: 1); var x: R; begin x.@ := 1; with x do @ := 2 end.")]
    [InlineData("function §@: real; forward; function @: real; begin @ := 1; result := 2 end; begin writeln(@) end.")]
    [InlineData("procedure P(@: real); forward; procedure P(@: real); begin writeln(§@) end; begin end.")]
    [InlineData("procedure P(§@: real); forward; procedure P; begin writeln(@) end; begin end.")]
    [InlineData("procedure @(n: byte); begin end; procedure @(c: char); begin end; begin §@(1); @('a') end.")]
    [InlineData("program p(@); var §@: text; begin rewrite(@) end.")]
    [InlineData("label §@; begin goto @; @: end.")]
    [InlineData("procedure P(a: array [§@..h: integer] of real); begin writeln(@) end; begin end.")]
    [InlineData("var §@: real; begin @ := 1; if (@ > then @ := end.")]
    public async Task Only_the_symbol_is_renamed(string pattern)
    {
        await editor.Apply(await editor.Ask("rename", await editor.Open(pattern.Replace('@', 'x')), "fresh"));
        editor.TextOf("main.pas").ShouldBe(pattern.Replace("§", "").Replace("@", "fresh"));
    }

    [Fact]
    public async Task A_name_of_a_unit_changes_in_all_files()
    {
        const string Unit = "unit Tax; interface type Bill = record @: real end; implementation end.";
        const string Middle = "unit Shop; interface uses Tax; var last: Bill; implementation end.";
        const string User = "uses Shop;\r\nbegin last.@ := 1 end.";
        editor.Store("shop.pas", Middle);
        editor.Store("user.pas", User.Replace("@", "NET"));
        await editor.Apply(await editor.Ask("rename", await editor.Open(Unit.Replace("@", "§net"), "tax.pas"), "amount"));
        editor.TextOf("tax.pas").ShouldBe(Unit.Replace("@", "amount"));
        editor.TextOf("user.pas").ShouldBe(User.Replace("@", "amount"));
    }

    [Theory]
    [InlineData("var §a, b: real; begin end.", "b", "That would be an error in main.pas, line 1")]
    [InlineData("var §a: real; procedure P(b: real); begin a := b end; begin end.", "b", "one name would hide the other")]
    [InlineData("var a: real; procedure P(§b: real); begin writeln(a) end; begin end.", "a", "one name would hide the other")]
    [InlineData("var §a: real; begin a := 1; writeln(pi) end.", "pi", "one name would hide the other")]
    [InlineData("program p; var §a: integer; begin a := 1; write(a) end.", "a_b", "another dialect")]
    [InlineData("var §a: real; begin end.", "while", "'while' is a reserved word.")]
    [InlineData("var §a: real; begin end.", "a b", "'a b' is not a name.")]
    [InlineData("begin §writeln end.", "say", "'writeln' is built in")]
    [InlineData("function F: real; begin §result := 1 end; begin end.", "r", "'result' is built in")]
    [InlineData("unit §main; interface implementation end.", "other", "the name of its file")]
    public async Task A_rename_that_would_change_the_meaning_is_refused(string source, string name, string reason)
    {
        Caret caret = await editor.Open(source);
        (await Should.ThrowAsync<RemoteInvocationException>(() => editor.Ask("rename", caret, name)))
            .Message.ShouldContain(reason);
    }
}
