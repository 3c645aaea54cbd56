namespace PascalMinus.Runtime.Tests;

/// <summary>Stands in for the class that the compiler generates, with a lambda as its main block.</summary>
internal sealed class TestRun(Action<TestRun> main, Rules rules = Rules.Extended, int stackReserve = 256)
    : Run(rules, stackReserve)
{
    public static Site Here { get; } = Sites.Pack(12, 9, 3);

    public Action<TestRun> Globals { get; init; }

    /// <summary>Runs a main block to its end, and gives what it wrote.</summary>
    public static string OutputOf(Action<TestRun> main, Rules rules = Rules.Extended, string input = "")
    {
        using var output = new StringWriter();
        using var reader = new StringReader(input);
        RunWith(new RunSettings { Input = reader, Output = output, AllowFiles = true }, main, rules);
        return output.ToString();
    }

    public static int RunWith(RunSettings settings, Action<TestRun> main, Rules rules = Rules.Extended)
    {
        var run = new TestRun(main, rules);
        run.Configure(settings);
        try
        {
            return run.Execute();
        }
        finally
        {
            run.Finish();
        }
    }

    /// <summary>The code and the reason of the fault, which must have been raised <see cref="Here"/>.</summary>
    public static string FaultOf(Action action)
    {
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(action);
        (fault.Line, fault.Column).ShouldBe((12, 9));
        return $"{fault.Code}: {fault.Reason}";
    }

    public static string FaultOf(Action<TestRun> main, Rules rules = Rules.Extended, string input = "") =>
        FaultOf(() => OutputOf(main, rules, input));

    public static long BytesAllocatedBy(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    public TextFile NewText(string name = null)
    {
        TextFile slot = null;
        return Named(TextFile.Of(ref slot, this), name);
    }

    public TypedFile NewTyped(int size, string name = null)
    {
        TypedFile slot = null;
        return Named(TypedFile.Of(ref slot, this, size), name);
    }

    public void Print(string text) => TextWriting.Write(Output, text, Here);

    /// <summary>A routine with the stack guard of generated code, which calls itself so many times.</summary>
    public unsafe long Recurse(long depth)
    {
        int local;
        if ((nuint)(&local) < StackMark)
            CheckStack((nuint)(&local), Here);
        return depth == 0 ? 0 : Recurse(depth - 1) + 1;
    }

    public void LoopForEver()
    {
        while (!Interrupted)
            Thread.Yield();
        Interrupt(Here);
    }

    public object[] Allocate(object next)
    {
        Reserve(40, Here);
        object[] cell = [next, null];
        Track(cell, 40, Here);
        return cell;
    }

    protected override void Initialize() => Globals?.Invoke(this);

    protected override void Main() => main(this);

    private static T Named<T>(T file, string name)
        where T : PascalFile
    {
        if (name is not null)
            PascalFile.Assign(file, name, Here);
        return file;
    }
}

internal sealed class TestCell : HeapCell;

internal sealed class TemporaryFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public string this[string name] => Path.Combine(folder.FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
