using System.Reflection;
using System.Runtime.Loader;

namespace PascalMinus.CompilerTests;

/// <summary>
/// What users of version 0.1.0 may have. Its pmc made the assemblies, the typed files and the outputs in Released/ from the
/// sources there. None of them may ever be made anew.
/// </summary>
public sealed class ReleasedProgramTests : IDisposable
{
    private static readonly string Folder = Repository.PathOf("tests/Compiler.Tests/Released");

    private readonly Scratch scratch = new();

    private delegate void Deposit(int amount, ref long total);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Typed_files_with_every_kind_of_component_are_read_whole()
    {
        Copy("*.dat");
        Ending ending = scratch.Dotnet([Pascal.PmcPath, "run", PathOf("stored.pas")]);
        (ending.ExitCode, ending.Output).ShouldBe((0, File.ReadAllText(PathOf("stored.out"))), ending.Error);
    }

    [Fact]
    public void Typed_files_are_still_written_byte_for_byte()
    {
        scratch.Dotnet([Pascal.PmcPath, "run", PathOf("stored.pas"), "write"]).ExitCode.ShouldBe(0);
        string[] stored = Directory.GetFiles(Folder, "*.dat");
        stored.Length.ShouldBe(9);
        foreach (string path in stored)
            File.ReadAllBytes(scratch.PathOf(Path.GetFileName(path))).ShouldBe(File.ReadAllBytes(path), path);
    }

    [Fact]
    public void A_program_runs_beside_the_runtime_that_a_build_writes_today()
    {
        Copy("tour.*");
        Pascal.Pmc("build", scratch.Write("other.pas", "begin end."), "-o", scratch.Folder).ExitCode.ShouldBe(0);
        Ending ending = scratch.Dotnet(["tour.dll"], [.. "12 6.25\ntue\nhello\n"u8]);
        (ending.ExitCode, ending.Output).ShouldBe((3, File.ReadAllText(PathOf("tour.out"))), ending.Error);
        ending.Error.ShouldStartWith("tour.pas(50,11): error PM3007");
    }

    [Fact]
    public void A_library_works_with_the_runtime_of_today()
    {
        using FileStream image = File.OpenRead(PathOf("ledger.dll"));
        Type ledger = new AssemblyLoadContext(null).LoadFromStream(image).GetType("Ledger");
        MethodInfo Routine(string name) => ledger.GetMethod(name);

        long total = 0;
        Routine("Deposit").CreateDelegate<Deposit>()(20, ref total);
        total.ShouldBe(120);
        Routine("Statement").CreateDelegate<Func<string, double, string>>()("Zoë", 0.25).ShouldBe("Zoë: 30");
        Func<int, int> share = Routine("Share").CreateDelegate<Func<int, int>>();
        Should.Throw<PascalRuntimeException>(() => share(0)).Code.ShouldBe("PM3004");
        share(7).ShouldBe(17);
    }

    private static string PathOf(string name) => Path.Combine(Folder, name);

    private void Copy(string pattern)
    {
        foreach (string path in Directory.GetFiles(Folder, pattern))
            File.Copy(path, scratch.PathOf(Path.GetFileName(path)));
    }
}
