using System.Reflection;

namespace PascalMinus.Runtime;

/// <summary>A source of a program, under the name that its faults give it.</summary>
internal sealed record MappedFile(string Name, string Text);

/// <summary>What leads from a compiled program back to its source. It is a resource, which only a fault reads.</summary>
/// <remarks>Built libraries load beside later runtimes, so another format needs another resource name.</remarks>
internal sealed class ProgramMap(IReadOnlyList<MappedFile> files)
{
    public const string Resource = "PascalMinus.map";

    // The first release embedded the text of its one file, and nothing else.
    private const string SourceResource = "source";

    private static readonly ConditionalWeakTable<Assembly, ProgramMap?> Known = [];

    /// <summary>By the numbers that sites have.</summary>
    public IReadOnlyList<MappedFile> Files => files;

    /// <summary>Null for an assembly that was not compiled from Pascal.</summary>
    public static ProgramMap? Of(Assembly assembly) => assembly.IsDynamic ? null : Known.GetValue(assembly, Read);

    /// <summary>The map of a launched program, whose name the launcher knows in any case.</summary>
    public static ProgramMap Of(Assembly assembly, string fileName)
    {
        if (Of(assembly) is { } map)
            return map;
        using var source = new StreamReader(assembly.GetManifestResourceStream(SourceResource) ?? Stream.Null);
        return new ProgramMap([new MappedFile(fileName, source.ReadToEnd())]);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, System.Text.Encoding.UTF8);
        writer.Write7BitEncodedInt(files.Count);
        foreach (MappedFile file in files)
        {
            writer.Write(file.Name);
            writer.Write(file.Text);
        }
        return bytes.ToArray();
    }

    private static ProgramMap? Read(Assembly assembly)
    {
        if (assembly.GetManifestResourceStream(Resource) is not { } stream)
            return null;
        using var reader = new BinaryReader(stream);
        return new ProgramMap(ReadList(reader, () => new MappedFile(reader.ReadString(), reader.ReadString())));
    }

    private static T[] ReadList<T>(BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.Read7BitEncodedInt()];
        for (int i = 0; i < items.Length; i++)
            items[i] = read();
        return items;
    }
}
