using System.Text;
using System.Text.Json.Nodes;

namespace PascalMinus.EditingTests;

public sealed class ProblemTests : IDisposable
{
    private readonly Editor editor = new();

    public void Dispose() => editor.Dispose();

    [Fact]
    public async Task Errors_come_and_go_as_one_types()
    {
        Caret caret = await editor.Open("var n: integer;\r\nbegin\r\n  n := 1; writeln('😀', n§)\r\nend.");
        (await editor.Problems()).ShouldBeEmpty();
        await editor.Type(caret, "umber");
        (await editor.Problems()).ShouldBe(["PM2004 number"]);
        await editor.Type(caret, "", replaced: 5);
        (await editor.Problems()).ShouldBeEmpty();
    }

    [Fact]
    public async Task An_unsaved_change_to_a_unit_reaches_its_users()
    {
        Caret caret = await editor.Open("unit Tax; interface const Rate§ = 1; implementation end.", "tax.pas");
        await editor.Open("uses Tax; begin writeln(Rate) end.");
        await editor.Type(caret, "s");
        (await editor.Problems()).ShouldBe(["PM2004 Rate"]);
        await editor.Close("tax.pas");
        (await editor.Problems()).ShouldBeEmpty();
    }

    [Fact]
    public async Task The_errors_of_a_closed_unit_are_shown_while_it_is_used()
    {
        editor.Store("tax.pas", "unit Tax; interface const Rate = Nothing; implementation end.");
        await editor.Open("uses Tax; begin end.");
        (await editor.Problems("tax.pas")).ShouldBe(["PM2004 Nothing"]);
        await editor.Close("main.pas");
        (await editor.Problems("tax.pas")).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("var total: real; begin total := 1; writeln('😀', to§tl) end.", "Change 'totl' to 'total'")]
    [InlineData("begin\r\n  writeln(1)§\r\n  writeln(2)\r\nend.", "Insert ';'")]
    [InlineData("var n: integer; begin n §= 1; writeln(n) end.", "Change '=' to ':='")]
    public async Task A_quick_fix_cures_its_error(string source, string title)
    {
        JsonNode fix = (await editor.Ask("codeAction", await editor.Open(source))).AsArray().ShouldHaveSingleItem();
        ((string)fix["title"]).ShouldBe(title);
        await editor.Apply(fix["edit"]);
        (await editor.Problems()).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("hanoi")]
    [InlineData("primes")]
    [InlineData("fractions")]
    public async Task Each_prefix_of_a_program_gets_its_answers(string example)
    {
        string[] requests = ["hover", "signatureHelp", "definition", "references", "documentSymbol", "codeAction"];
        Caret caret = await editor.Open("");
        foreach (char typed in File.ReadAllText(Repository.PathOf($"examples/{example}.pas")))
        {
            caret = await editor.Type(caret, $"{typed}");
            Task<JsonNode[]> answers = Task.WhenAll(requests.Prepend("completion").Select(request => editor.Ask(request, caret)));
            (await answers)[0].ShouldBeOfType<JsonArray>();
        }
        (await editor.Problems()).ShouldBeEmpty();
    }

    [Theory]
    [InlineData(0, "", """{"jsonrpc":"2.0","id":1,"method":"shutdown"}""", """{"jsonrpc":"2.0","method":"exit"}""")]
    [InlineData(0, "", """{"jsonrpc":"2.0","id":1,"method":"shutdown","params":null}""",
        """{"jsonrpc":"2.0","method":"exit","params":{}}""")]
    [InlineData(1, "pmc: the editor left", """{"jsonrpc":"2.0","id":1,"method":"textDocument/hover","params":{}}""")]
    [InlineData(1, "pmc: the input is not", "no JSON")]
    public void The_command_ends_as_the_protocol_says(int exitCode, string error, params string[] messages)
    {
        using var scratch = new Scratch();
        byte[] input =
            Encoding.UTF8.GetBytes(string.Concat(messages.Select(json => $"Content-Length: {json.Length}\r\n\r\n{json}")));
        Ending ending = scratch.Dotnet([Path.Combine(AppContext.BaseDirectory, "pmc.dll"), "lsp"], input);
        ending.Error.ShouldStartWith(error);
        ending.ExitCode.ShouldBe(exitCode, ending.Error);
    }
}
