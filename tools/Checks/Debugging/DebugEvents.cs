using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace PascalMinus.Checks.Debugging;

/// <param name="Kind">The callback's place in its table, or 0 for one that does not matter.</param>
/// <param name="Subject">The thread, the module or the process.</param>
internal sealed record DebugEvent(int Kind, ComObject Subject);

/// <summary>
/// The callback of the debugging library. It only queues each event; the program stands still until told to go on.
/// </summary>
internal static unsafe class DebugEvents
{
    private const int Slots = 32;
    private const int NoInterface = unchecked((int)0x80004002);

    private static readonly BlockingCollection<DebugEvent> Queue = [];
    private static readonly nint Second = NewObject([]);

    public static nint Handler { get; } = NewObject(new()
    {
        [CorDebug.OnBreakpoint] = (nint)(delegate* unmanaged<nint, nint, nint, int>)&Breakpoint,
        [CorDebug.OnExitProcess] = (nint)(delegate* unmanaged<nint, int>)&ExitProcess,
        [CorDebug.OnLoadModule] = (nint)(delegate* unmanaged<nint, nint, nint, int>)&LoadModule,
        [CorDebug.OnBreakpointError] = (nint)(delegate* unmanaged<nint, int>)&BreakpointError,
    });

    public static DebugEvent Next() => Queue.TryTake(out DebugEvent? next, TimeSpan.FromMinutes(1))
        ? next
        : throw new CheckException("the debugged program hangs");

    private static nint NewObject(Dictionary<int, nint> methods)
    {
        methods[0] = (nint)(delegate* unmanaged<nint, Guid*, nint*, int>)&QueryInterface;
        methods[1] = methods[2] = (nint)(delegate* unmanaged<nint, int>)&CountReference;
        var memory = (nint*)NativeMemory.Alloc(1 + Slots, (nuint)sizeof(nint));
        memory[0] = (nint)(memory + 1);
        for (int slot = 0; slot < Slots; slot++)
            memory[1 + slot] = methods.GetValueOrDefault(slot, (nint)(delegate* unmanaged<nint, int>)&Other);
        return (nint)memory;
    }

    private static int Post(int kind, nint subject = 0)
    {
        if (subject != 0)
            Marshal.AddRef(subject);
        Queue.Add(new DebugEvent(kind, new ComObject(subject)));
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int QueryInterface(nint self, Guid* id, nint* result)
    {
        *result = *id == CorDebug.Callback ? Handler : *id == CorDebug.Callback2 ? Second : 0;
        return *result == 0 ? NoInterface : 0;
    }

    [UnmanagedCallersOnly]
    private static int CountReference(nint self) => 1;

    [UnmanagedCallersOnly]
    private static int Other(nint self) => Post(0);

    [UnmanagedCallersOnly]
    private static int Breakpoint(nint self, nint domain, nint thread) => Post(CorDebug.OnBreakpoint, thread);

    [UnmanagedCallersOnly]
    private static int ExitProcess(nint self) => Post(CorDebug.OnExitProcess);

    [UnmanagedCallersOnly]
    private static int LoadModule(nint self, nint domain, nint module) => Post(CorDebug.OnLoadModule, module);

    [UnmanagedCallersOnly]
    private static int BreakpointError(nint self) => Post(CorDebug.OnBreakpointError);
}
