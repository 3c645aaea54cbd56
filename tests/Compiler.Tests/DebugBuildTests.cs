using System.Diagnostics;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;
using PascalMinus.Checks.Generation;
using PascalMinus.Codegen;
using PascalMinus.Runtime;

namespace PascalMinus.CompilerTests;

public sealed class DebugBuildTests : IDisposable
{
    private const string Source = """
        type Colour = (red, green); Table = array [Colour, 5..6] of integer;
        const start: integer = 1;
        var total: integer; idle: string;
        procedure Walk(run: Colour; const open: array of integer);
        var shared, unused: integer; cells: Table;
          procedure Step(outer: integer);
          begin
            shared := shared + outer + ord(run)
          end;
        begin
          Step(start)
        end;
        var p: record x: integer end;
        begin
          with p do
          begin
            Walk(green, [x])
          end
        end.
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_begin_end_and_statement_has_an_instruction_to_stop_at()
    {
        MetadataReader pdb = Symbols(Builds.Debug.Emit(Pascal.Analyze(Source)).Symbols);
        SequencePoint[][] methods =
        [
            .. pdb.MethodDebugInformation.Select(method => pdb.GetMethodDebugInformation(method).GetSequencePoints())
                .Select(points => points.Where(point => !point.IsHidden).ToArray()).Where(points => points.Length > 0),
        ];
        methods.Select(points => string.Join(' ', points.Select(point => point.StartLine)))
            .ShouldBe(["14 15 16 17 18 19", "10 11 12", "7 8 9"]);
        methods.ShouldAllBe(points => points.DistinctBy(point => point.Offset).Count() == points.Length);
    }

    [Fact]
    public void A_routine_has_each_name_that_it_can_see_and_each_only_once()
    {
        (Module module, MetadataReader pdb) = Load(Source);
        NamesIn("Walk.Step").Keys.ShouldBe(
            "<run as passed>,<outer>,outer,shared,run,unused,cells,open,high(open),start,total,idle,p".Split(','),
            ignoreOrder: true);
        Dictionary<string, Type> walk = NamesIn("Walk");
        Enum.GetNames(walk["run"].GetElementType()).ShouldBe(["red", "green"]);
        walk["open"].ShouldBe(typeof(ReadOnlySpan<int>));
        FieldInfo[] rows = walk["cells"].GetElementType().GetFields();
        rows.Select(row => row.Name).ShouldBe(["[red]", "[green]"]);
        rows[0].FieldType.GetFields().Select(cell => (cell.Name, cell.FieldType))
            .ShouldBe([("[5]", typeof(int)), ("[6]", typeof(int))]);

        Dictionary<string, Type> NamesIn(string routine)
        {
            MethodInfo method = module.GetTypes()
                .Select(type => type.GetMethod(routine, BindingFlags.NonPublic | BindingFlags.Static))
                .Single(found => found is not null);
            var handle = (MethodDefinitionHandle)MetadataTokens.EntityHandle(method.MetadataToken);
            IEnumerable<(string, Type)> locals = pdb.GetLocalScope(pdb.GetLocalScopes(handle).Single()).GetLocalVariables()
                .Select(pdb.GetLocalVariable)
                .Select(local => (pdb.GetString(local.Name), method.GetMethodBody().LocalVariables[local.Index].LocalType));
            return method.GetParameters().Select(parameter => (parameter.Name, parameter.ParameterType)).Concat(locals)
                .ToDictionary();
        }
    }

    [Fact]
    public void Only_a_debug_build_turns_the_optimizer_of_the_JIT_off()
    {
        Load(Source).Module.Assembly.GetCustomAttribute<DebuggableAttribute>().IsJITOptimizerDisabled.ShouldBeTrue();
        Load(Source, Builds.Optimized with { Target = Target.Executable })
            .Module.Assembly.GetCustomAttribute<DebuggableAttribute>().ShouldBeNull();
    }

    [Fact]
    public void Each_file_is_a_document_with_the_hash_of_its_bytes_and_a_fault_names_it_wherever_it_was_built()
    {
        foreach (string folder in (string[])["a", "b"])
        {
            Directory.CreateDirectory(scratch.PathOf($"{folder}/parts"));
            scratch.Write($"{folder}/p.pas", "uses Maths;\nbegin\n  writeln;\n  {$I parts/rest.inc}\nend.");
            scratch.Write($"{folder}/parts/rest.inc", "\nwriteln(Inverse(0));");
            File.WriteAllText(scratch.PathOf($"{folder}/maths.pas"), """
                unit Maths; interface function Inverse(n: integer): integer;
                implementation { é }
                function Inverse(n: integer): integer; begin Inverse := 1 div n end;
                end.
                """, Encoding.Unicode);
            Pascal.Pmc("build", scratch.PathOf($"{folder}/p.pas"), "--debug", "-o", scratch.PathOf($"{folder}/out"))
                .ExitCode.ShouldBe(0);
        }
        foreach (string file in (string[])["p.dll", "p.pdb"])
            File.ReadAllBytes(scratch.PathOf($"a/out/{file}")).ShouldBe(File.ReadAllBytes(scratch.PathOf($"b/out/{file}")));

        MetadataReader pdb = Symbols(File.ReadAllBytes(scratch.PathOf("a/out/p.pdb")));
        Document[] documents = [.. pdb.Documents.Select(pdb.GetDocument)];
        documents.Select(document => pdb.GetString(document.Name))
            .ShouldBe(["p.pas", "parts/rest.inc", "maths.pas"], ignoreOrder: true);
        foreach (Document document in documents)
            pdb.GetBlobBytes(document.Hash)
                .ShouldBe(SHA256.HashData(File.ReadAllBytes(scratch.PathOf($"a/{pdb.GetString(document.Name)}"))));
        pdb.GetMethodDebugInformation(
            pdb.MethodDebugInformation.First(method => !pdb.GetMethodDebugInformation(method).SequencePointsBlob.IsNil))
            .GetSequencePoints().Where(point => !point.IsHidden)
            .Select(point => $"{pdb.GetString(pdb.GetDocument(point.Document).Name)}:{point.StartLine}")
            .ShouldBe(["p.pas:2", "p.pas:3", "parts/rest.inc:2", "p.pas:5"]);

        string error = scratch.Dotnet(["a/out/p.dll"]).Error;
        error.ShouldStartWith("maths.pas(3,59): error PM3004: division of 1 by zero\n    function Inverse");
        error.ShouldEndWith("  in Inverse at maths.pas:3\n  from the main block at parts/rest.inc:2\n");
    }

    [Fact]
    public void Arrays_of_any_size_keep_their_values() => Builds.Debug.Run("""
        type Colour = (red, green, blue); Item = record s: string; c: Colour end;
        var huge: array [1..20000000] of int64; long: array [0..1, -5..2000] of Colour; items: array [1..3] of Item;
        procedure Copy; var copied: array [1..3] of Item; begin copied[3] := items[3]; write(copied[3].s, copied[3].c) end;
        begin
          huge[20000000] := 1; long[1, 2000] := blue; items[3].s := 'x'; items[3].c := green;
          write(huge[20000000], long[1, 2000], long[0, 2000]); Copy
        end.
        """).ShouldBe("1blueredxgreen");

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_generated_program_prints_the_same_in_a_debug_and_in_a_strict_build(int seed)
    {
        string source = ProgramGenerator.Generate(seed, seed == 1 ? Level.Minus : Level.Extended),
            expected = Builds.Optimized.Run(source);
        Builds.Debug.Run(source).ShouldBe(expected);
        (Builds.Strict with { Debugs = seed % 2 == 0 }).Run(source).ShouldBe(expected);
    }

    [Fact]
    public void The_runtime_has_views_of_its_sets_and_dynamic_arrays()
    {
        PascalSet set = PascalSet.FromWord(0b1011_1010);
        DebuggerViews.Show(set).ShouldBe("[1, 3..5, 7]");
        new DebuggerViews.Elements(DynamicArray.Of((int[])[4, 5, 0], length: 2, capacity: 3)).Items.ShouldBe((int[])[4, 5]);
    }

    private static MetadataReader Symbols(byte[] pdb) =>
        MetadataReaderProvider.FromPortablePdbImage([.. pdb]).GetMetadataReader();

    private static (Module Module, MetadataReader Symbols) Load(string source, EmitOptions options = null)
    {
        EmittedProgram program = (options ?? Builds.Debug).Emit(Pascal.Analyze(source));
        var context = new AssemblyLoadContext(null, isCollectible: true);
        return (context.LoadFromStream(new MemoryStream(program.Image)).ManifestModule, Symbols(program.Symbols));
    }
}
