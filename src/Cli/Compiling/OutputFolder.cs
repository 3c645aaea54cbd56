using PascalMinus.Codegen;
using PascalMinus.Runtime;

namespace PascalMinus.Cli.Compiling;

/// <summary>Writes what a build gives, so that a failure leaves the files of an earlier build as they were.</summary>
internal static class OutputFolder
{
    // Nothing depends on a culture, so ICU need not load, and a program has one thread, so the collector needs no other.
    // Profiling and tracing cost a short run more than they give.
    private static ReadOnlySpan<byte> RuntimeConfiguration => """
        {
          "runtimeOptions": {
            "tfm": "net10.0",
            "rollForward": "Major",
            "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" },
            "configProperties": {
              "System.GC.Concurrent": false,
              "System.Globalization.Invariant": true,
              "System.Runtime.TieredPGO": false,
              "System.Diagnostics.Tracing.EventSource.IsSupported": false
            }
          }
        }

        """u8;

    public static void Write(string folder, string name, EmittedProgram program, bool isExecutable)
    {
        string runtime = typeof(Run).Assembly.Location;
        List<OutputFile> files =
        [
            new(Path.GetFileName(runtime), File.ReadAllBytes(runtime)),
            new($"{name}.pdb", program.Symbols!),
            new($"{name}.dll", program.Image),
        ];
        if (isExecutable)
            files.Insert(0, new OutputFile($"{name}.runtimeconfig.json", RuntimeConfiguration.ToArray()));
        if (files[^1].Name.Equals(Path.GetFileName(runtime), StringComparison.OrdinalIgnoreCase))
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

    private sealed record OutputFile(string Name, byte[] Content);
}
