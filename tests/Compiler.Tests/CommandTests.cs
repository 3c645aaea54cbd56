using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using PascalMinus.Cli;

namespace PascalMinus.CompilerTests;

public sealed class CommandTests : IDisposable
{
    private const string Hello = "program p;\nvar count: integer;\nbegin\n  count := 6 * 7;\n  write(count)\nend.\n";

    private readonly Scratch scratch = new();

    public static TheoryData<string, byte[]> SavedForms
    {
        get
        {
            const string Text = "program p; // é\nbegin\n  writeln('café')\nend.\n";
            return new()
            {
                { "UTF-8", Encoding.UTF8.GetBytes(Text) },
                { "UTF-8 with a mark", Encoding.UTF8.GetBytes('\uFEFF' + Text) },
                { "UTF-16 LE", Encoding.Unicode.GetBytes('\uFEFF' + Text) },
                { "UTF-16 BE", Encoding.BigEndianUnicode.GetBytes('\uFEFF' + Text) },
                { "UTF-16 without a mark", Encoding.Unicode.GetBytes(Text) },
                { "Windows-1252", Encoding.Latin1.GetBytes(Text) },
                { "CRLF", Encoding.UTF8.GetBytes(Text.Replace("\n", "\r\n")) },
                { "CR", Encoding.UTF8.GetBytes(Text.Replace('\n', '\r')) },
                { "tabs", Encoding.UTF8.GetBytes(Text.Replace(' ', '\t')) },
                { "no-break spaces", Encoding.UTF8.GetBytes(Text.Replace(' ', '\u00A0')) },
                { "Ctrl-Z", Encoding.UTF8.GetBytes(Text + '\x1A') },
                { "text after the end", Encoding.UTF8.GetBytes(Text + "it's done { \"") },
            };
        }
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(SavedForms))]
    public void A_source_runs_the_same_however_it_was_saved(string form, byte[] bytes)
    {
        Ending build = Pascal.Pmc("build", scratch.Write("mon café.PAS", bytes), "-o", scratch.Folder);
        build.ExitCode.ShouldBe(0);
        build.Error.Contains("warning").ShouldBe(form == "Windows-1252");
        scratch.Dotnet(["mon café.dll"]).ShouldBe(new Ending(0, "café\n", ""));
    }

    [Fact]
    public void The_encoding_option_names_another_code_page()
    {
        string path = scratch.Write("ru.pas", [.. "begin writeln('"u8, 0xE4, 0xE0, .. "') end."u8]);
        scratch.Dotnet([Pascal.PmcPath, "run", "--encoding", "windows-1251", path]).ShouldBe(new Ending(0, "да\n", ""));
    }

    [Theory]
    [InlineData("p")]
    [InlineData("system")]
    [InlineData("a,b=c")]
    [InlineData("1.2")]
    public void A_built_program_runs_after_its_folder_is_moved(string name)
    {
        Pascal.Pmc("build", scratch.Write($"{name}.pas", Hello), "-o", scratch.PathOf("out")).ShouldBe(new Ending(0, "", ""));
        Directory.Move(scratch.PathOf("out"), scratch.PathOf("moved"));
        scratch.Dotnet([scratch.PathOf($"moved/{name}.dll")]).ShouldBe(new Ending(0, "    42\n", ""));
    }

    [Fact]
    public void The_same_source_gives_the_same_bytes_in_any_folder_and_a_failed_build_keeps_them()
    {
        Directory.CreateDirectory(scratch.PathOf("other"));
        Pascal.Pmc("build", scratch.Write("p.pas", Hello), "-o", scratch.PathOf("a")).ExitCode.ShouldBe(0);
        scratch.Dotnet([Pascal.PmcPath, "build", "--prove", scratch.Write("other/p.pas", Hello), "-o", "b"]).ExitCode.ShouldBe(0);
        Pascal.Pmc("build", scratch.Write("p.pas", "begin oops end."), "-o", scratch.PathOf("a")).ExitCode.ShouldBe(1);

        string[] files = [.. Directory.GetFiles(scratch.PathOf("a")).Select(Path.GetFileName).Order(StringComparer.Ordinal)];
        files.ShouldBe(["PascalMinus.Runtime.dll", "p.dll", "p.pdb", "p.runtimeconfig.json"]);
        foreach (string file in files)
            File.ReadAllBytes(scratch.PathOf($"a/{file}")).ShouldBe(File.ReadAllBytes(scratch.PathOf($"b/{file}")), file);
    }

    // .ci/packages checks the same of the installed tool, whose own copy of the runtime is precompiled.
    [Fact]
    public void A_built_folder_holds_only_portable_IL()
    {
        Pascal.Pmc("build", scratch.Write("p.pas", Hello), "-o", scratch.Folder).ExitCode.ShouldBe(0);
        foreach (string path in Directory.GetFiles(scratch.Folder, "*.dll"))
        {
            using var image = new PEReader(File.OpenRead(path));
            image.PEHeaders.CorHeader.Flags.ShouldBe(CorFlags.ILOnly, path);
            image.PEHeaders.CoffHeader.Machine.ShouldBe(Machine.I386, path);
        }
    }

    [Fact]
    public void The_symbols_have_the_statements_and_the_names_of_locals()
    {
        Pascal.Pmc("build", scratch.Write("p.pas", Hello), "-o", scratch.Folder);
        using var provider = MetadataReaderProvider.FromPortablePdbStream(File.OpenRead(scratch.PathOf("p.pdb")));
        MetadataReader pdb = provider.GetMetadataReader();
        pdb.MethodDebugInformation
            .SelectMany(method => pdb.GetMethodDebugInformation(method).GetSequencePoints())
            .Where(point => !point.IsHidden)
            .Select(point => (point.StartLine, point.StartColumn, point.EndColumn))
            .ShouldBe([(4, 3, 17), (5, 3, 15)]);
        pdb.LocalVariables.Select(local => pdb.GetString(pdb.GetLocalVariable(local).Name)).ShouldBe(["count"]);
    }

    [Fact]
    public void A_fault_keeps_the_output_and_the_files_and_shows_its_line()
    {
        scratch.Write("p.pas", """
            var f: text; i: integer;
            begin
              assign(f, paramstr(1)); rewrite(f); write(f, 'kept'); i := 0;
              write('before');
              write(1 div i)
            end.
            """);
        const string Fault = "p.pas(5,11): error PM3004: division of 1 by zero\n      write(1 div i)\n              ^^^\n";
        scratch.Dotnet([Pascal.PmcPath, "run", "p.pas", "data.txt"]).ShouldBe(new Ending(3, "before", Fault));
        File.ReadAllText(scratch.PathOf("data.txt")).ShouldBe("kept");

        Pascal.Pmc("build", scratch.PathOf("p.pas"), "-o", scratch.Folder);
        scratch.Dotnet(["p.dll", "data.txt"]).ShouldBe(new Ending(3, "before", Fault));
    }

    [Fact]
    public void Endless_recursion_is_a_fault_and_halt_sets_the_exit_code()
    {
        string path = scratch.Write("r.pas", "program r; procedure q; begin q end; begin q end.");
        Ending endless = scratch.Dotnet([Pascal.PmcPath, "run", path]);
        (endless.ExitCode, endless.Error.Contains("error PM3018")).ShouldBe((3, true));
        scratch.Dotnet([Pascal.PmcPath, "run", scratch.Write("h.pas", "begin write('a'); halt(7) end.")])
            .ShouldBe(new Ending(7, "a", ""));
    }

    [Theory]
    [InlineData("2 + 3 * 4", "14")]
    [InlineData("-7 div 2", "-3")]
    [InlineData("1 / 4", "0.25")]
    [InlineData("3 in [1..5]", "TRUE")]
    [InlineData("uppercase('abc') + inttostr(maxint + 1)", "ABC2147483648")]
    [InlineData("date('2026-01-31') + days(1)", "2026-02-01")]
    [InlineData("date('2026-01-31 14:30')", "2026-01-31 14:30:00")]
    [InlineData("days(3) + hours(2)", "3.02:00:00")]
    public void Eval_prints_the_value(string expression, string value) =>
        Pascal.Pmc("eval", expression).ShouldBe(new Ending(0, value + "\n", ""));

    [Theory]
    [InlineData(1, "expression(1,3): error PM2040", "eval", "1 + true")]
    [InlineData(3, "expression(1,3): error PM3004", "eval", "1 div 0")]
    [InlineData(2, "cannot read 'missing.pas': there is no such file", "run", "missing.pas")]
    [InlineData(2, "it is a folder", "check", ".")]
    [InlineData(2, "'basic' not recognized", "check", "--dialect", "basic", "p.pas")]
    [InlineData(2, "There is no encoding 'klingon'", "check", "--encoding", "klingon", "p.pas")]
    [InlineData(2, "Required command was not provided")]
    public void Trouble_has_its_exit_code_and_a_message(int code, string message, params string[] arguments)
    {
        Ending ending = Pascal.Pmc(arguments);
        (ending.ExitCode, ending.Output).ShouldBe((code, ""));
        ending.Error.ShouldContain(message);
    }

    [Fact]
    public void An_output_folder_that_cannot_be_made_gets_a_plain_message()
    {
        Ending ending = Pascal.Pmc("build", scratch.Write("p.pas", Hello), "-o", scratch.PathOf("p.pas/out"));
        ending.ExitCode.ShouldBe(2);
        ending.Error.ShouldMatch(@"^pmc: cannot write to '.*out': [^\n]+\n$");
    }

    [Fact]
    public void Check_reports_on_every_file_and_the_option_overrides_the_directive()
    {
        string good = scratch.Write("good.pas", "{$mode extended} program p; begin writeln end.");
        string bad = scratch.Write("bad.pas", "begin x end.");
        Pascal.Pmc("check", good).ShouldBe(new Ending(0, "", ""));
        Ending both = Pascal.Pmc("check", "--dialect", "minus", bad, good);
        both.ExitCode.ShouldBe(1);
        both.Error.ShouldContain("bad.pas(1,");
        both.Error.ShouldContain("good.pas(1,35): error PM0002");
    }

    [Fact]
    public void Color_marks_the_label_and_the_underline()
    {
        using var error = new StringWriter();
        var terminal = new Terminal(TextReader.Null, TextWriter.Null, error) { UsesColor = () => true };
        terminal.Report(Pascal.Analyze("begin oops end.").Diagnostics.ToList());
        error.ToString().ShouldBe(
            "t.pas(1,7): \e[1;31merror PM2004\e[0m: 'oops' is not declared\n    begin oops end.\n          \e[1;31m^^^^\e[0m\n");
    }
}
