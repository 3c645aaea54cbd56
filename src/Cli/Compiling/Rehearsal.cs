using System.IO.Hashing;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace PascalMinus.Cli.Compiling;

/// <summary>
/// System.Reflection.Metadata needs some 300 generic methods that cannot be precompiled, and the JIT's work on them is most
/// of a short compilation. So another thread writes a dummy assembly while the first reads and analyzes the source.
/// </summary>
internal static class Rehearsal
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(WriteAssembly) { IsBackground = true }.UnsafeStart();
    }

    private static void WriteAssembly()
    {
        var metadata = new MetadataBuilder();
        StringHandle name = metadata.GetOrAddString("a");
        BlobHandle blob = metadata.GetOrAddBlob(new byte[1]);
        metadata.GetOrAddUserString("a");
        metadata.AddModule(0, metadata.GetOrAddString("b"), metadata.ReserveGuid().Handle, default, default);
        metadata.AddAssembly(name, new Version(), default, default, 0, 0);
        AssemblyReferenceHandle assembly = metadata.AddAssemblyReference(name, new Version(), default, default, 0, default);
        metadata.AddMemberReference(metadata.AddTypeReference(assembly, name, name), name, blob);
        metadata.AddTypeSpecification(blob);
        metadata.AddStandaloneSignature(blob);
        metadata.AddManifestResource(0, name, default, 0);
        metadata.AddTypeDefinition(
            0, name, name, default,
            metadata.AddFieldDefinition(0, name, blob),
            metadata.AddMethodDefinition(0, 0, name, blob, -1, metadata.AddParameter(0, name, 1)));

        var debug = new DebugDirectoryBuilder();
        debug.AddReproducibleEntry();
        var root = new MetadataRootBuilder(metadata, suppressValidation: true);
        var image = new BlobBuilder();
        new ManagedPEBuilder(
            new PEHeaderBuilder(), root, new BlobBuilder(), debugDirectoryBuilder: debug, deterministicIdProvider: _ => default)
            .Serialize(image);
        var hash = new XxHash128();
        hash.Append(image.ToArray());
        hash.GetCurrentHash();
    }
}
