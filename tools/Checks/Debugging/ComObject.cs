using System.Runtime.InteropServices;

namespace PascalMinus.Checks.Debugging;

/// <summary>
/// An interface of the runtime's debugging library, whose methods are called by their places in its table. Nothing is released,
/// since the check is short.
/// </summary>
internal readonly unsafe record struct ComObject(nint Pointer)
{
    private const int LongestText = 4096;

    /// <summary>Null if the object lacks the interface.</summary>
    public ComObject? As(Guid id) => Marshal.QueryInterface(Pointer, id, out nint other) == 0 ? new ComObject(other) : null;

    /// <summary>All parameters are numbers or addresses, and a method ignores those that it does not have.</summary>
    public void Call(int slot, nint first = 0, nint second = 0, nint third = 0)
    {
        var method = (delegate* unmanaged<nint, nint, nint, nint, int>)(*(nint**)Pointer)[slot];
        if (method(Pointer, first, second, third) is < 0 and int failure)
            throw new CheckException($"method {slot} of a debugging interface failed with 0x{failure:X8}");
    }

    /// <summary>Calls a method that gives a number or an address through its last parameter.</summary>
    public nint Number(int slot, params ReadOnlySpan<nint> arguments)
    {
        nint result = 0, unused = 0;
        nint[] all = [.. arguments, (nint)(&result), (nint)(&unused), 0];
        Call(slot, all[0], all[1], all[2]);
        return result;
    }

    public ComObject Get(int slot, params ReadOnlySpan<nint> arguments) => new(Number(slot, arguments));

    public string Text(int slot)
    {
        char* text = stackalloc char[LongestText];
        int length = 0;
        Call(slot, LongestText, (nint)(&length), (nint)text);
        return new string(text, 0, length).TrimEnd('\0');
    }
}

/// <summary>The places of the methods that are used, as the runtime's cordebug.idl declares them.</summary>
internal static class CorDebug
{
    public const int Initialize = 3, SetManagedHandler = 5, DebugActiveProcess = 8;
    public const int ControllerContinue = 4;
    public const int ModuleName = 6, ModuleFunction = 9;
    public const int FunctionIlCode = 6, CodeCreateBreakpoint = 7;
    public const int ThreadActiveFrame = 15;
    public const int FrameFunctionToken = 6, FrameOffset = 11, FrameLocal = 14, FrameArgument = 16;
    public const int ValueType = 3, GenericValue = 7, ReferenceIsNull = 7, Dereference = 10, StringText = 10;
    public const int ObjectClass = 7, ObjectField = 8, ClassModule = 3, ClassToken = 4;

    /// <summary>Places in the table of the callback.</summary>
    public const int OnBreakpoint = 3, OnExitProcess = 10, OnLoadModule = 13, OnBreakpointError = 28;

    public static readonly Guid Debugger = new("3d6f5f61-7538-11d3-8d5b-00104b35e7ef");
    public static readonly Guid Callback = new("3d6f5f60-7538-11d3-8d5b-00104b35e7ef");
    public static readonly Guid Callback2 = new("250e5eea-db5c-4c76-b6f3-8c46f12e3203");
    public static readonly Guid IlFrame = new("03e26311-4f76-11d3-88c6-006097945418");
    public static readonly Guid Generic = new("cc7bcaf8-8a68-11d2-983c-0000f808342d");
    public static readonly Guid Reference = new("cc7bcaf9-8a68-11d2-983c-0000f808342d");
    public static readonly Guid String = new("cc7bcafd-8a68-11d2-983c-0000f808342d");
    public static readonly Guid Object = new("18ad3d6e-b7d2-11d2-bd04-0000f80849bd");
}
