using static PascalMinus.CompilerTests.UnixProcess;

namespace PascalMinus.CompilerTests;

/// <summary>Built programs among other processes: shared files, signals, terminals and the system's limits.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Program = "exec \"$dotnet\" p.dll";

    private readonly Scratch scratch = new();

    public static TheoryData<int> Signals => [.. ((int[])[HangUp, Interrupt, Terminate]).Where(signal => !IsIgnored(signal))];

    public void Dispose() => scratch.Dispose();

    [UnixFact]
    public void Two_processes_append_to_one_file()
    {
        Build("""
            var log, sign: text; i: integer;
            begin
              assign(log, 'log'); append(log);
              assign(sign, paramstr(1)); rewrite(sign); close(sign);
              while not fileexists(paramstr(2)) do sleep(1);
              for i := 1 to 2000 do begin writeln(log, paramstr(1), i); flush(log) end
            end.
            """);
        scratch.Write("log", "");
        using UnixProcess first = new(scratch, $"{Program} a b"), second = new(scratch, $"{Program} b a");
        (first.Wait().ExitCode, second.Wait().ExitCode).ShouldBe((0, 0));
        File.ReadAllLines(scratch.PathOf("log")).OrderBy(line => line[0])
            .ShouldBe("ab".SelectMany(name => Enumerable.Range(1, 2000).Select(i => $"{name}{i}")));
    }

    [UnixTheory]
    [MemberData(nameof(Signals))]
    public void A_signal_ends_the_program_after_its_output_is_saved(int signal)
    {
        Build("""
            var lines, ready: text; numbers: file of integer; i: integer;
            begin
              assign(lines, 'lines'); rewrite(lines); assign(numbers, 'numbers'); rewrite(numbers);
              for i := 1 to 1000 do begin writeln(i); writeln(lines, i); write(numbers, i) end;
              assign(ready, 'ready'); rewrite(ready);
              repeat until false
            end.
            """);
        using var process = new UnixProcess(scratch, Program);
        WaitUntil(() => File.Exists(scratch.PathOf("ready")));
        process.Send(signal);

        string expected = string.Concat(Enumerable.Range(1, 1000).Select(i => $"{i}\n"));
        process.Wait().ShouldBe(new Ending(128 + signal, expected, ""));
        File.ReadAllText(scratch.PathOf("lines")).ShouldBe(expected);
        File.ReadAllBytes(scratch.PathOf("numbers")).ShouldBe(Enumerable.Range(1, 1000).SelectMany(BitConverter.GetBytes));
    }

    [UnixFact]
    public void A_signal_saves_the_output_of_a_program_that_has_no_files()
    {
        Build("begin write(' ':40000, 'end'); repeat until false end.");
        using var process = new UnixProcess(scratch, $"{Program} > output");
        WaitUntil(() => new FileInfo(scratch.PathOf("output")) is { Exists: true, Length: > 0 });
        Thread.Sleep(TimeSpan.FromSeconds(1));
        process.Send(Terminate);
        process.Wait().ExitCode.ShouldBe(128 + Terminate);
        File.ReadAllText(scratch.PathOf("output")).TrimStart().ShouldBe("end");
    }

    [UnixFact]
    public void A_signal_in_the_midst_of_writing_leaves_a_start_of_the_output()
    {
        scratch.Write("p.pas", "var i: int64; begin repeat inc(i); writeln(i) until false end.");
        using var process = new UnixProcess(scratch, "exec \"$dotnet\" \"$pmc\" run p.pas > lines");
        WaitUntil(() => new FileInfo(scratch.PathOf("lines")) is { Exists: true, Length: > 0 });
        process.Send(Terminate);
        process.Wait().ExitCode.ShouldBe(128 + Terminate);
        File.ReadLines(scratch.PathOf("lines")).SkipLast(1).Where((line, index) => line != $"{index + 1}").ShouldBeEmpty();
    }

    [UnixFact]
    public void A_pipe_that_nobody_reads_keeps_neither_a_signal_nor_a_file_waiting()
    {
        Build("var f: text; begin assign(f, 'f'); rewrite(f); write(f, 'kept'); writeln(' ':1000000) end.");
        using var process = new UnixProcess(scratch, Program);
        process.WaitForOutput();
        process.Send(Terminate);
        process.Wait().ExitCode.ShouldBe(128 + Terminate);
        File.ReadAllText(scratch.PathOf("f")).ShouldBe("kept");
    }

    [UnixTheory]
    [InlineData("", Terminate)]
    [InlineData("textcolor(red); if keypressed then;", Terminate)]
    [InlineData("textcolor(red); if keypressed then;", HangUp)]
    public void A_line_can_be_edited_and_a_signal_restores_the_terminal(string start, int signal)
    {
        Build($"uses crt; var s: string; begin {start} repeat write('? '); readln(s); writeln('[', s, ']') until false end.");
        using var terminal = new PseudoTerminal();
        byte[] before = terminal.Modes;
        using var process = new UnixProcess(scratch, $"{Program} <> {terminal.Path} >&0");
        terminal.WaitFor("? ");
        terminal.Type("all wrong\u0015one twö \u0017thrx\u007Fée\r");
        terminal.WaitFor("]\r\n? ");
        terminal.Shown.ShouldContain("[one thrée]");

        signal = IsIgnored(signal) ? Terminate : signal;
        process.Send(signal);
        process.Wait().ExitCode.ShouldBe(128 + signal);
        terminal.Modes.ShouldBe(before);
        if (start != "")
            terminal.WaitFor("\e[0m");
    }

    [UnixTheory]
    [InlineData("for i := 1 to 100000 do writeln(t, i)", "'t'")]
    [InlineData("for i := 1 to 100000 do write(f, i)", "'f'")]
    [InlineData("for i := 1 to 100000 do writeln(i)", "the output")]
    [InlineData("append(t); for i := 1 to 100000 do writeln(t, i)", "'t'")]
    [InlineData("write(t, ' ':20000); close(t); halt(9)", "'t'")]
    [InlineData("write(t, ' ':20000)", "'t'")]
    [InlineData("write(' ':20000); halt", "the output")]
    [InlineData("for i := 1 to 5000 do write(f, i)", "'f'")]
    public void A_file_that_passes_the_systems_limit_is_a_fault(string statements, string file)
    {
        Ending ending = RunUnderFileLimit(statements);
        ending.ExitCode.ShouldBe(3, ending.Error);
        ending.Error.ShouldContain($"error PM3024: cannot write {file}: the file would be too large\n");
    }

    [UnixFact]
    public void Ioresult_tells_of_the_systems_limit()
    {
        Ending ending = RunUnderFileLimit("""
            {$I-} write(t, ' ':100000); writeln(ioresult);
            for i := 1 to 5000 do write(f, i);
            close(f); writeln(ioresult);
            seek(f, 0); writeln(ioresult)
            """);
        (ending.ExitCode, ending.Error, File.ReadAllText(scratch.PathOf("output"))).ShouldBe((0, "", "101\n101\n103\n"));
    }

    [UnixFact]
    public void A_closed_pipe_ends_the_program()
    {
        Build("begin repeat writeln('y') until false end.");
        using var process = new UnixProcess(scratch, $"({Program}) | head -n 1");
        process.Wait().ShouldBe(new Ending(0, "y\n", ""));
    }

    private Ending RunUnderFileLimit(string statements)
    {
        Build($"""
            var t: text; f: file of integer; i: integer;
            begin
              assign(t, 't'); rewrite(t); assign(f, 'f'); rewrite(f);
              {statements}
            end.
            """);
        using var process = new UnixProcess(scratch, $"ulimit -f 8; {Program} > output");
        return process.Wait();
    }

    private void Build(string source)
    {
        Ending build = Pascal.Pmc("build", scratch.Write("p.pas", source), "-o", scratch.Folder);
        build.ExitCode.ShouldBe(0, build.Error);
    }
}
