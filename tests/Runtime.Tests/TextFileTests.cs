using static PascalMinus.Runtime.PascalFile;

namespace PascalMinus.Runtime.Tests;

public sealed class TextFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_temporary_file_keeps_every_character_and_needs_no_permission() => RunWith(
        new RunSettings(),
        run =>
        {
            TextFile file = run.NewText();
            Rewrite(file, Here);
            foreach (char c in "\uFEFF\r\uD800\u001A")
            {
                TextFile.Buffer(file, Here) = c;
                TextFile.Put(file, Here);
            }
            for (int pass = 0; pass < 2; pass++)
            {
                string read = "";
                for (Reset(file, Here); !Eof(file, Here); Get(file, Here))
                    read += TextFile.Buffer(file, Here);
                read.ShouldBe("\uFEFF\r\uD800\u001A ");
            }
        },
        Rules.Iso);

    [Fact]
    public void The_errors_of_the_standard_are_faults() => OutputOf(
        run =>
        {
            TextFile file = run.NewText();
            FaultOf(() => Eof(file, Here)).ShouldBe("PM3020: the temporary file is not open");
            FaultOf(() => Reset(file, Here)).ShouldBe("PM3020: the file has no name and has never been written");
            Rewrite(file, Here);
            Eof(file, Here).ShouldBeTrue();
            FaultOf(() => Get(file, Here)).ShouldBe("PM3020: the temporary file is open for writing, not for reading");
            FaultOf(() => TextFile.Put(file, Here))
                .ShouldBe("PM3025: 'put' needs a value in the buffer variable of the temporary file");
            Reset(file, Here);
            FaultOf(() => Get(file, Here)).ShouldBe("PM3021: reading past the end of the temporary file");
            FaultOf(() => TextWriting.Page(file, Here)).ShouldStartWith("PM3020");
        },
        Rules.Iso);

    [Fact]
    public void A_named_file_is_written_extended_renamed_and_erased() => OutputOf(run =>
    {
        TextFile file = run.NewText(folder["a"]);
        Rewrite(file, Here);
        TextWriting.Write(file, "one", Here);
        TextFile.Append(file, Here);
        TextWriting.Write(file, "two", Here);
        FaultOf(() => Erase(file, Here)).ShouldBe($"PM3020: '{folder["a"]}' must be closed first");
        Close(file, Here);
        Rename(file, folder["b"], Here);
        File.ReadAllText(folder["b"]).ShouldBe("onetwo");
        Erase(file, Here);
        (FileExists(folder["a"], run, Here), FileExists(folder["b"], run, Here)).ShouldBe((false, false));
    });

    [Fact]
    public void Ioresult_has_the_codes_of_Free_Pascal() => OutputOf(
        run =>
        {
            int Try(Action action)
            {
                try
                {
                    action();
                }
                catch (Exception e) when (run.CatchIo(e))
                {
                }
                return Control.IoResult(run);
            }

            TextFile file = run.NewText(folder["missing"]);
            Try(() => Reset(file, Here)).ShouldBe(2);
            Control.IoResult(run).ShouldBe(0);
            Try(() => TextFile.Append(file, Here)).ShouldBe(2);
            Try(() => Erase(file, Here)).ShouldBe(2);
            Try(() => Rewrite(run.NewText(folder["no/such"]), Here)).ShouldBe(2);
            Try(() => Rewrite(run.NewText(folder["."]), Here)).ShouldBe(5);
            Try(() => Close(file, Here)).ShouldBe(103);
            Try(() => TextReading.ReadLine(run.Output, Here)).ShouldBe(104);
            Try(() => TextWriting.WriteLine(run.Input, Here)).ShouldBe(105);
            Try(() => TextReading.ReadInteger(run.Input, Here)).ShouldBe(106);
            FaultOf(() => Try(() => Integers.Divide(1, 0, Here))).ShouldStartWith("PM3004");
        },
        input: "x");

    [Fact]
    public void A_missing_file_is_named() => FaultOf(run => Reset(run.NewText(folder["a"]), Here))
        .ShouldBe($"PM3024: cannot open '{folder["a"]}': there is no such file");

    [Fact]
    public void Open_files_are_flushed_after_a_fault()
    {
        FaultOf(run =>
        {
            Assign(run.Output, folder["a"], Here);
            Rewrite(run.Output, Here);
            run.Print("kept");
            Integers.Divide(1, 0, Here);
        });
        File.ReadAllText(folder["a"]).ShouldBe("kept");
    }

    [Fact]
    public void An_empty_name_means_the_standard_streams() => OutputOf(
        run =>
        {
            TextFile from = run.NewText(""), to = run.NewText("");
            Reset(from, Here);
            Rewrite(to, Here);
            TextWriting.Write(to, TextReading.ReadChar(run.Input, Here), Here);
            TextWriting.Write(run.Output, TextReading.ReadChar(from, Here), Here);
        },
        input: "ab").ShouldBe("ab");

    [Fact]
    public void Parameters_are_bound_to_the_arguments_while_they_last() =>
        RunWith(new RunSettings { AllowFiles = true, Arguments = [folder["a"]] }, run =>
        {
            for (int n = 1; n <= 2; n++)
            {
                TextFile file = run.NewText();
                Bind(file, n);
                Rewrite(file, Here);
            }
            Directory.GetFiles(folder[""]).ShouldBe([folder["a"]]);
        });

    [Fact]
    public void Without_permission_no_file_is_touched()
    {
        File.WriteAllText(folder["a"], "kept");
        RunWith(new RunSettings(), run =>
        {
            FaultOf(() => FileExists("a", run, Here))
                .ShouldBe("PM3034: cannot use 'a': the host has not granted access to files");
            FaultOf(() => Reset(run.NewText(folder["a"]), Here)).ShouldStartWith("PM3034");
            FaultOf(() => Rewrite(run.NewTyped(4, folder["a"]), Here)).ShouldStartWith("PM3034");
            FaultOf(() => Erase(run.NewText(folder["a"]), Here)).ShouldStartWith("PM3034");
            FaultOf(() => Rename(run.NewText(folder["a"]), folder["b"], Here)).ShouldStartWith("PM3034");
        });
        File.ReadAllText(folder["a"]).ShouldBe("kept");
    }
}
