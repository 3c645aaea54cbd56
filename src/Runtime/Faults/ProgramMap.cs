using System.Reflection;

namespace PascalMinus.Runtime;

/// <summary>A source of a program, under the name that its faults give it.</summary>
internal sealed record MappedFile(string Name, string Text);

/// <summary>What an optimized build may have done to the activations of a routine.</summary>
internal enum Framing : byte
{
    /// <summary>Each has a frame of its own on the stack.</summary>
    Kept,

    /// <summary>One may be part of its caller's frame.</summary>
    Inlined,

    /// <summary>
    /// As <see cref="Inlined"/>, and even if that caller is the routine itself, so that they cannot be counted.
    /// </summary>
    Merged,
}

internal sealed record MappedRoutine(string Name, Framing Framing);

/// <summary>From a site on, up to the next stretch, the source belongs to a routine.</summary>
internal sealed record MappedStretch(Site Start, int Routine);

/// <summary>A call as the source has it.</summary>
internal sealed record MappedCall(Site Site, int Caller, int Callee)
{
    /// <summary>The callee of a call through a parameter or a variable.</summary>
    public const int Unknown = -1;
}

/// <summary>
/// From an offset in a method's IL on, the code is that of a statement which holds a run of the program's calls.
/// </summary>
internal sealed record MappedStatement(int Offset, int FirstCall, int CallCount);

/// <summary>A method that is a routine or, if that was too large for one method, a part of it.</summary>
internal sealed record MappedMethod(string Name, int Token, int Routine, bool IsPart, MappedStatement[] Statements);

/// <summary>What leads from a compiled program back to its source. It is a resource, which only a fault reads.</summary>
/// <param name="Files">By the numbers that sites have.</param>
/// <param name="Routines">The first is the main block.</param>
/// <param name="Stretches">In the order of their sites.</param>
/// <param name="Calls">In the order of the source.</param>
/// <param name="Methods">Those that call chains show.</param>
internal sealed record ProgramMap(
    MappedFile[] Files, MappedRoutine[] Routines, MappedStretch[] Stretches, MappedCall[] Calls, MappedMethod[] Methods)
{
    /// <summary>Built libraries load beside later runtimes, so another format needs another name.</summary>
    public const string Resource = "PascalMinus.map";

    // The first release embedded the text of its one file, and nothing else.
    private const string SourceResource = "source";

    private static ConditionalWeakTable<Assembly, ProgramMap?> Known => LazyInitializer.EnsureInitialized(ref field, () => []);

    /// <summary>Null for an assembly that has none.</summary>
    public static ProgramMap? Of(Assembly assembly) => assembly.IsDynamic ? null : Known.GetValue(assembly, Read);

    /// <summary>The map of a launched program, whose name the launcher knows in any case.</summary>
    public static ProgramMap Of(Assembly assembly, string fileName)
    {
        if (Of(assembly) is { } map)
            return map;
        using var source = new StreamReader(assembly.GetManifestResourceStream(SourceResource) ?? Stream.Null);
        return new ProgramMap([new MappedFile(fileName, source.ReadToEnd())], [], [], [], []);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();

        // Unlike the writer's own encoding, this one does not throw on half a surrogate pair.
        using var writer = new BinaryWriter(bytes, System.Text.Encoding.UTF8);
        Numbers(Files.Length, Routines.Length, Stretches.Length, Calls.Length, Methods.Length);
        foreach (MappedFile file in Files)
        {
            writer.Write(file.Name);
            writer.Write(file.Text);
        }
        foreach (MappedRoutine routine in Routines)
        {
            writer.Write(routine.Name);
            Numbers((int)routine.Framing);
        }
        foreach (MappedStretch stretch in Stretches)
            Numbers((long)stretch.Start, stretch.Routine);
        foreach (MappedCall call in Calls)
            Numbers((long)call.Site, call.Caller, call.Callee);
        foreach (MappedMethod method in Methods)
        {
            writer.Write(method.Name);
            Numbers(method.Token, method.Routine, method.IsPart ? 1 : 0, method.Statements.Length);
            foreach (MappedStatement statement in method.Statements)
                Numbers(statement.Offset, statement.FirstCall, statement.CallCount);
        }
        return bytes.ToArray();

        void Numbers(params ReadOnlySpan<long> numbers)
        {
            foreach (long number in numbers)
                writer.Write7BitEncodedInt64(number);
        }
    }

    private static ProgramMap? Read(Assembly assembly)
    {
        if (assembly.GetManifestResourceStream(Resource) is not { } stream)
            return null;
        using var reader = new BinaryReader(stream);
        (int files, int routines, int stretches, int calls, int methods) = (Number(), Number(), Number(), Number(), Number());
        return new ProgramMap(
            List(files, () => new MappedFile(reader.ReadString(), reader.ReadString())),
            List(routines, () => new MappedRoutine(reader.ReadString(), (Framing)Number())),
            List(stretches, () => new MappedStretch(Place(), Number())),
            List(calls, () => new MappedCall(Place(), Number(), Number())),
            List(methods, Method));

        int Number() => (int)reader.Read7BitEncodedInt64();

        Site Place() => (Site)reader.Read7BitEncodedInt64();

        MappedMethod Method() => new(reader.ReadString(), Number(), Number(), Number() != 0, List(Number(), Statement));

        MappedStatement Statement() => new(Number(), Number(), Number());
    }

    private static T[] List<T>(int count, Func<T> read)
    {
        var items = new T[count];
        for (int i = 0; i < count; i++)
            items[i] = read();
        return items;
    }
}
