using System.Runtime.CompilerServices;
using static PascalMinus.Runtime.PascalFile;

namespace PascalMinus.Runtime.Tests;

public sealed class TypedFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_stored_format_never_changes() => OutputOf(run =>
    {
        // record n: integer; name: string[3]; marks: set of -2..9; next: ^node end
        int n = 0x01020304;
        PascalSet marks = default;
        PascalSet.AddRange(ref marks, -2, 0, run, Here);
        PascalSet.Add(ref marks, 9, run, Here);
        const int StringSize = sizeof(ushort) + (3 * sizeof(char));
        long size = sizeof(int) + StringSize + FileComponent.SetSize(-2, 9) + FileComponent.PointerSize;

        TypedFile file = run.NewTyped((int)size, folder["a"]);
        Rewrite(file, Here);
        file.BeginWrite(Here);
        file.Component.WriteBytes(ref Unsafe.As<int, byte>(ref n), sizeof(int));
        file.Component.WriteString("é€", 3);
        file.Component.WriteSet(marks, -2, 9);
        file.Component.WritePointer(new TestCell());
        file.EndPut(Here);
        Close(file, Here);
        Convert.ToHexString(File.ReadAllBytes(folder["a"]))
            .ShouldBe("04030201" + "0200E900AC200000" + "0708" + "0000000000000000");

        Reset(file, Here);
        file.LoadForRead(Here).ShouldBeTrue();
        file.Component.Offset = sizeof(int);
        file.Component.ReadString(3).ToString().ShouldBe("é€");
        PascalSet.Equal(file.Component.ReadSet(-2, 9), marks).ShouldBeTrue();
        file.Component.ReadPointer().ShouldBeNull();
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Extended_reads_and_writes_at_any_position(bool named) => OutputOf(run =>
    {
        TypedFile file = run.NewTyped(1, named ? folder["a"] : null);
        Rewrite(file, Here);
        Write(file, 1, 2, 3);
        Reset(file, Here);
        Read(file).ShouldBe((byte)1);
        Write(file, 9);
        TypedFile.Seek(file, 5, Here);
        (TypedFile.FilePos(file, Here), TypedFile.FileSize(file, Here), Eof(file, Here)).ShouldBe((5, 3, true));
        Write(file, 6, 7);
        TypedFile.Seek(file, 6, Here);
        TypedFile.Truncate(file, Here);
        Close(file, Here);

        List<byte> all = [];
        for (Reset(file, Here); !Eof(file, Here);)
            all.Add(Read(file));
        all.ShouldBe([1, 9, 3, 0, 0, 6]);
    });

    [Theory]
    [InlineData(3, null, 1)]
    [InlineData(700, 1L << 20, 1)]
    [InlineData(5000, 1L << 20, 1)]
    [InlineData(700, null, 2)]
    public void A_file_behaves_as_a_list_whatever_is_cached(int size, long? memoryLimit, int variables) =>
        RunWith(new RunSettings { AllowFiles = true, MaxMemoryBytes = memoryLimit }, run =>
        {
            var random = new Random(size);
            List<byte> model = [];
            TypedFile[] files = [.. Enumerable.Range(0, variables).Select(_ => run.NewTyped(size, folder["a"]))];
            Array.ForEach(files, file => Rewrite(file, Here));
            for (int step = 0; step < 3000; step++)
            {
                TypedFile file = files[random.Next(variables)];
                int at = random.Next(model.Count + 4), choice = random.Next(200);
                TypedFile.Seek(file, at, Here);
                Eof(file, Here).ShouldBe(at >= model.Count);
                if (choice == 0 && at <= model.Count)
                {
                    TypedFile.Truncate(file, Here);
                    model.RemoveRange(at, model.Count - at);
                }
                else if (choice < 4)
                    Reset(file, Here);
                else if (choice < 100 && at < model.Count)
                    Read(file).ShouldBe(model[at]);
                else
                {
                    model.AddRange(new byte[Math.Max(at + 1 - model.Count, 0)]);
                    Write(file, model[at] = (byte)step);
                }
                TypedFile.FileSize(file, Here).ShouldBe(model.Count);
            }
            Array.ForEach(files, file => Close(file, Here));
            File.ReadAllBytes(folder["a"]).Chunk(size).Select(component => component[0]).ShouldBe(model);
        });

    [Fact]
    public void What_another_process_writes_between_our_components_is_kept_and_seen() => OutputOf(run =>
    {
        File.WriteAllBytes(folder["a"], [1, 2, 3]);
        TypedFile file = run.NewTyped(1, folder["a"]);
        Reset(file, Here);
        Write(file, (byte)(Read(file) + 10));
        TypedFile.Seek(file, 3, Here);
        Write(file, 4);
        using (var other = new FileStream(folder["a"], FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
            other.Write([7, 0, 9, 0, 5]);
        TypedFile.FileSize(file, Here).ShouldBe(5);
        TypedFile.Seek(file, 0, Here);
        Enumerable.Range(0, 5).Select(_ => (int)Read(file)).ToArray().ShouldBe([7, 11, 9, 4, 5]);
    });

    [Fact]
    public void A_decimal_is_its_four_words_and_no_other_bytes_are_one() => OutputOf(run =>
    {
        TypedFile file = run.NewTyped(16);
        file.Component.WriteDecimal(-2.58m);
        Convert.ToHexString(file.Component.Bytes).ShouldBe("02010000" + "00000000" + "00000000" + "00000280");
        file.Component.Start(Here);
        file.Component.ReadDecimal().ShouldBe(-2.58m);
        file.Component.Start(Here);
        file.Component.Bytes.Fill(0xFF);
        FaultOf(() => file.Component.ReadDecimal())
            .ShouldBe("PM3022: the bytes in the temporary file are not those of a decimal");
    });

    [Fact]
    public void A_temporary_file_keeps_pointers() => OutputOf(run =>
    {
        var first = new TestCell();
        HeapCell[] cells = [first, null, new TestCell(), first];
        TypedFile file = run.NewTyped(FileComponent.PointerSize);
        Rewrite(file, Here);
        foreach (HeapCell cell in cells)
        {
            file.BeginWrite(Here);
            file.Component.WritePointer(cell);
            file.EndPut(Here);
        }
        Reset(file, Here);
        foreach (HeapCell cell in cells)
        {
            file.Load(Here).ShouldBeTrue();
            file.Component.ReadPointer().ShouldBeSameAs(cell);
            file.Load(Here).ShouldBeFalse();
            Get(file, Here);
        }
    });

    [Fact]
    public void The_errors_of_the_standard_are_faults() => OutputOf(
        run =>
        {
            TypedFile file = run.NewTyped(1);
            FaultOf(() => Get(file, Here)).ShouldBe("PM3020: the temporary file is not open");
            FaultOf(() => Reset(file, Here)).ShouldStartWith("PM3020");
            Rewrite(file, Here);
            file.Load(Here).ShouldBeFalse();
            file.BeginPut(Here);
            file.EndPut(Here);
            FaultOf(() => file.BeginPut(Here)).ShouldStartWith("PM3025");
            FaultOf(() => Read(file)).ShouldEndWith("not for reading");
            Reset(file, Here);
            FaultOf(() => Write(file, 1)).ShouldEndWith("not for writing");
            Get(file, Here);
            FaultOf(() => Read(file)).ShouldStartWith("PM3021");
        },
        Rules.Iso);

    [Fact]
    public void A_file_of_another_type_is_a_fault() => OutputOf(run =>
    {
        File.WriteAllBytes(folder["a"], [9, 0, 0, 0, 1]);
        TypedFile file = run.NewTyped(4, folder["a"]);
        Reset(file, Here);
        file.Load(Here);
        FaultOf(() => file.Component.ReadString(1))
            .ShouldBe($"PM3027: a string of length 9 exceeds its capacity of 1 in '{folder["a"]}'");
        Get(file, Here);
        FaultOf(() => Read(file)).ShouldBe($"PM3026: the last component of '{folder["a"]}' has only 1 of its 4 bytes");
        FaultOf(() => TypedFile.Seek(file, -1, Here)).ShouldBe($"PM3028: '{folder["a"]}' has no position -1");
    });

    private static void Write(TypedFile file, params byte[] values)
    {
        foreach (ref byte value in values.AsSpan())
        {
            file.BeginWrite(Here);
            file.Component.WriteBytes(ref value, 1);
            file.EndPut(Here);
        }
    }

    private static byte Read(TypedFile file)
    {
        byte value = 0;
        file.LoadForRead(Here).ShouldBeTrue();
        file.Component.ReadBytes(ref value, 1);
        Get(file, Here);
        return value;
    }
}
