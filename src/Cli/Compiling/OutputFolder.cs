using PascalMinus.Codegen;

namespace PascalMinus.Cli.Compiling;

/// <summary>Writes what a build gives, so that a failure leaves the files of an earlier build as they were.</summary>
internal static class OutputFolder
{
    private const string RuntimeName = "PascalMinus.Runtime.dll";

    // Nothing depends on a culture, so ICU need not load, and a program has one thread, so the collector needs no other.
    // Profiling and tracing cost a short run more than they give. The runtime starts as IL, so its hot methods are optimized
    // sooner than usual. To keep writable and executable code apart .NET maps a large file, which `ulimit -f` forbids.
    // Without a bound on the youngest generation, short-lived strings pass through 128 MB of fresh pages, not through the cache.
    private static ReadOnlySpan<byte> RuntimeConfiguration => """
        {
          "runtimeOptions": {
            "tfm": "net10.0",
            "rollForward": "Major",
            "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" },
            "configProperties": {
              "System.GC.Concurrent": false,
              "System.GC.Gen0MaxBudget": 8388608,
              "System.Globalization.Invariant": true,
              "System.Runtime.EnableWriteXorExecute": false,
              "System.Runtime.TieredCompilation.CallCountingDelayMs": 10,
              "System.Runtime.TieredPGO": false,
              "System.Diagnostics.Tracing.EventSource.IsSupported": false
            }
          }
        }

        """u8;

    public static void Write(string folder, string name, EmittedProgram program, bool isExecutable)
    {
        List<OutputFile> files =
        [
            new(RuntimeName, PortableRuntime()),
            new($"{name}.pdb", program.Symbols!),
            new($"{name}.dll", program.Image),
        ];
        if (isExecutable)
            files.Insert(0, new OutputFile($"{name}.runtimeconfig.json", RuntimeConfiguration.ToArray()));
        if (files[^1].Name.Equals(RuntimeName, StringComparison.OrdinalIgnoreCase))
            throw new IOException($"'{files[^1].Name}' is the name of the runtime; rename the source file.");

        Directory.CreateDirectory(folder);
        try
        {
            files.ForEach(file => File.WriteAllBytes(Draft(file), file.Content));
            files.ForEach(file => File.Move(Draft(file), Path.Combine(folder, file.Name), overwrite: true));
        }
        catch
        {
            files.ForEach(file => File.Delete(Draft(file)));
            throw;
        }

        string Draft(OutputFile file) => Path.Combine(folder, $"{file.Name}.{Environment.ProcessId}.tmp");
    }

    // The runtime that this process has loaded may be precompiled for one platform, and would not load on another.
    private static byte[] PortableRuntime()
    {
        using Stream resource = typeof(OutputFolder).Assembly.GetManifestResourceStream(RuntimeName)!;
        byte[] bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }

    private sealed record OutputFile(string Name, byte[] Content);
}
