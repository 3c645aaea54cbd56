using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Runtime.InteropServices;

namespace PascalMinus.Checks.Debugging;

/// <summary>A line at which the program stood still, and the variables as a debugger would show them there.</summary>
internal sealed record Halt(int Line, IReadOnlyDictionary<string, string> Variables);

/// <summary>Starts a built program and debugs it, through the library that every .NET debugger is built on.</summary>
internal sealed unsafe class DebugSession(string assembly)
{
    private const int InterfaceVersion = 4;
    private const int ProcessAttach = 1;

    private readonly MetadataReader pdb = MetadataReaderProvider
        .FromPortablePdbImage([.. File.ReadAllBytes(Path.ChangeExtension(assembly, ".pdb"))]).GetMetadataReader();

    private readonly ValueReader values = new();

    /// <summary>Runs the program with a breakpoint at each of its sequence points.</summary>
    public List<Halt> Run()
    {
        var start = new ProcessStartInfo("dotnet", [assembly]) { RedirectStandardInput = true, RedirectStandardOutput = true };
        start.Environment["DOTNET_STARTUP_HOOKS"] = typeof(StartupHook).Assembly.Location;
        using Process program = Process.Start(start) ?? throw new CheckException("cannot start dotnet");
        try
        {
            program.StandardOutput.ReadLine();
            return Follow(program, Attach(program));
        }
        finally
        {
            program.Kill();
        }
    }

    private static ComObject Attach(Process program)
    {
        ProcessModule runtime = program.Modules.Cast<ProcessModule>().First(module => module.ModuleName == "libcoreclr.so");
        nint library = NativeLibrary.Load(Path.Combine(Path.GetDirectoryName(runtime.FileName)!, "libmscordbi.so"));
        ((delegate* unmanaged<nint, int, nint, int>)NativeLibrary.GetExport(library, "DllMain"))(library, ProcessAttach, 0);
        var create = (delegate* unmanaged<int, int, nint, nint*, int>)NativeLibrary.GetExport(
            library, "CoreCLRCreateCordbObject");
        nint made = 0;
        if (create(InterfaceVersion, program.Id, runtime.BaseAddress, &made) is < 0 and int failure)
            throw new CheckException($"CoreCLRCreateCordbObject failed with 0x{failure:X8}");
        ComObject debugger = new ComObject(made).As(CorDebug.Debugger)!.Value;
        debugger.Call(CorDebug.Initialize);
        debugger.Call(CorDebug.SetManagedHandler, DebugEvents.Handler);
        return debugger.Get(CorDebug.DebugActiveProcess, program.Id, 0);
    }

    private List<Halt> Follow(Process program, ComObject controller)
    {
        List<Halt> halts = [];
        while (DebugEvents.Next() is { Kind: not CorDebug.OnExitProcess } next)
        {
            if (next.Kind == CorDebug.OnBreakpointError)
                throw new CheckException("a breakpoint did not bind");
            if (next.Kind == CorDebug.OnBreakpoint)
                halts.Add(Examine(next.Subject.Get(CorDebug.ThreadActiveFrame).As(CorDebug.IlFrame)!.Value));
            if (next.Kind == CorDebug.OnLoadModule && next.Subject.Text(CorDebug.ModuleName) == assembly)
            {
                SetBreakpoints(next.Subject);
                program.StandardInput.WriteLine();
            }
            controller.Call(CorDebug.ControllerContinue);
        }
        return halts;
    }

    private IEnumerable<SequencePoint> PointsOf(MethodDefinitionHandle method) =>
        pdb.GetMethodDebugInformation(method).GetSequencePoints().Where(point => !point.IsHidden);

    private void SetBreakpoints(ComObject module)
    {
        foreach (MethodDefinitionHandle method in pdb.MethodDebugInformation.Select(handle => handle.ToDefinitionHandle()))
        {
            ComObject code = module.Get(CorDebug.ModuleFunction, MetadataTokens.GetToken(method)).Get(CorDebug.FunctionIlCode);
            foreach (SequencePoint point in PointsOf(method))
                code.Get(CorDebug.CodeCreateBreakpoint, point.Offset);
        }
    }

    private Halt Examine(ComObject frame)
    {
        var method = (MethodDefinitionHandle)MetadataTokens.EntityHandle((int)frame.Number(CorDebug.FrameFunctionToken));
        int offset = (int)frame.Number(CorDebug.FrameOffset);
        MetadataReader metadata = values.MetadataOf(assembly);

        // Adding a name twice throws, as it should.
        Dictionary<string, string> variables = [];
        foreach (Parameter parameter in metadata.GetMethodDefinition(method).GetParameters().Select(metadata.GetParameter))
            variables.Add(
                metadata.GetString(parameter.Name), values.Show(frame.Get(CorDebug.FrameArgument, parameter.SequenceNumber - 1)));
        foreach (LocalVariableHandle handle in pdb.GetLocalScopes(method)
            .SelectMany(scope => pdb.GetLocalScope(scope).GetLocalVariables()))
        {
            LocalVariable local = pdb.GetLocalVariable(handle);
            variables.Add(pdb.GetString(local.Name), values.Show(frame.Get(CorDebug.FrameLocal, local.Index)));
        }
        return new Halt(PointsOf(method).Last(point => point.Offset <= offset).StartLine, variables);
    }
}
