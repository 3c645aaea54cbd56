using System.Text;

namespace PascalMinus.Build;

/// <summary>
/// The process that MSBuild starts. It writes beside its request, and prints errors in the form that MSBuild parses.
/// </summary>
internal static class BuildTool
{
    private const string Inputs = "inputs.txt";

    public static int Run(string requestFile, TextWriter log)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(requestFile))!, project = requestFile;
        try
        {
            File.Delete(Path.Combine(folder, Inputs));
            var request = new BuildRequest(File.ReadAllLines(requestFile));
            project = request.Project;
            var compiler = new ProjectCompiler(request);
            compiler.CompileAll();
            if (!Report(compiler.Diagnostics, request, log))
                return 1;
            Replace(folder, compiler.Outputs);
            File.WriteAllLines(Path.Combine(folder, Inputs), compiler.FilesRead);
            return 0;
        }
        catch (Exception e)
        {
            string cause = e is ProjectException or IOException or UnauthorizedAccessException
                ? e.Message
                : $"internal error, which is a bug in the compiler: {e.Message}";
            log.WriteLine($"{project}: error PM0003: {cause}");
            return 1;
        }
    }

    private static int Main(string[] arguments)
    {
        using var log = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        if (arguments is [var request])
            return Run(request, log);
        log.WriteLine("This is a step of dotnet build. To compile by hand, use pmc.");
        return 2;
    }

    // A unit that a program uses is compiled twice, but its mistakes are told once.
    private static bool Report(IEnumerable<Diagnostic> diagnostics, BuildRequest request, TextWriter log)
    {
        bool isClean = true;
        foreach (Diagnostic diagnostic in diagnostics.DistinctBy(diagnostic => diagnostic.ToString()))
        {
            bool isWarning = diagnostic.Severity == DiagnosticSeverity.Warning;
            if (isWarning && request.Silenced.Contains(diagnostic.Code, StringComparer.OrdinalIgnoreCase))
                continue;
            isWarning &= !request.TreatsWarningsAsErrors;
            isClean &= isWarning;
            string place = $"{Path.GetFullPath(diagnostic.Source.Path)}({diagnostic.Line},{diagnostic.Column})";
            log.WriteLine($"{place}: {(isWarning ? "warning" : "error")} {diagnostic.Code}: {diagnostic.Message}");
        }
        return isClean;
    }

    // A file that stays the same keeps its time, so that the C# is not compiled again.
    private static void Replace(string folder, Dictionary<string, byte[]> outputs)
    {
        foreach (string old in Directory.GetFiles(folder))
        {
            if (Path.GetExtension(old) is ".dll" or ".pdb" or ".cs" && !outputs.ContainsKey(Path.GetFileName(old)))
                File.Delete(old);
        }
        foreach ((string name, byte[] content) in outputs)
        {
            string path = Path.Combine(folder, name);
            if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(content))
                File.WriteAllBytes(path, content);
        }
    }
}
