using System.Globalization;
using static System.FormattableString;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Fault = PascalMinus.PascalRuntimeException;

namespace PascalMinus.Runtime;

/// <summary>The catalogue of faults. Each method returns the exception, and its caller throws it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Faults
{
    internal const int LongestName = 200;

    private const int LongestQuote = 40;

    /// <summary>Hears first of each fault that no Pascal code can catch. Only a launcher sets it, on its own thread.</summary>
    [ThreadStatic]
    internal static Action<Fault>? OnFatal;

    [MethodImpl(NoInlining)]
    public static Exception Index(long value, long low, long high, Site site) =>
        New(3001, FaultKind.IndexOutOfRange, site, $"index {value} is outside {low}..{high}");

    [MethodImpl(NoInlining)]
    public static Exception CharIndex(long value, long low, long high, Site site) =>
        New(3001, FaultKind.IndexOutOfRange, site, $"index {Char(value)} is outside {Char(low)}..{Char(high)}");

    internal static Fault StringIndex(long value, int length, Site site) =>
        Fatal(new(3001, FaultKind.IndexOutOfRange, Invariant($"index {value} is outside a string of length {length}"), site)
        {
            Cure = value > length && value <= byte.MaxValue ? "{$mode fpc} or {$R-} allows an index up to 255" : null,
        });

    [MethodImpl(NoInlining)]
    public static Exception Range(long value, long low, long high, Site site) => low == int.MinValue && high == int.MaxValue
        ? New(3003, FaultKind.Overflow, site, $"integer overflow: {value} does not fit in 32 bits")
        : New(3002, FaultKind.ValueOutOfRange, site, $"value {value} is outside {low}..{high}");

    [MethodImpl(NoInlining)]
    public static Exception CharRange(long value, long low, long high, Site site) =>
        New(3002, FaultKind.ValueOutOfRange, site, $"value {Char(value)} is outside {Char(low)}..{Char(high)}");

    internal static Fault SetMember(long value, long low, long high, Site site) =>
        New(3002, FaultKind.ValueOutOfRange, site, $"set member {value} is outside {low}..{high}");

    internal static Fault Overflow(long left, string operation, long right, Site site) =>
        New(3003, FaultKind.Overflow, site, $"integer overflow in {left} {operation} {right}");

    internal static Fault Overflow(string function, long argument, Site site) =>
        New(3003, FaultKind.Overflow, site, $"integer overflow in {function}({argument})");

    internal static Fault Overflow(string function, double argument, Site site) =>
        New(3003, FaultKind.Overflow, site, $"integer overflow in {function}({argument})");

    internal static Fault DivisionByZero(long dividend, Site site) =>
        New(3004, FaultKind.DivisionByZero, site, $"division of {dividend} by zero");

    internal static Fault DivisionByZero(FormattableString dividend, Site site) =>
        New(3004, FaultKind.DivisionByZero, site, $"division of {Invariant(dividend)} by zero");

    [MethodImpl(NoInlining)]
    public static Exception RealDivisionByZero(double dividend, Site site) =>
        New(3004, FaultKind.DivisionByZero, site, $"division of {dividend} by zero");

    [MethodImpl(NoInlining)]
    internal static Exception NegativeModulus(long value, Site site) =>
        New(3005, FaultKind.InvalidArgument, site, $"the right operand of 'mod' is {value}, but must be positive");

    [MethodImpl(NoInlining)]
    public static Exception BadPointer(HeapCell? cell, Site site) => cell is null
        ? New(3006, FaultKind.InvalidPointer, site, $"the pointer is nil")
        : New(3007, FaultKind.InvalidPointer, site, $"the pointer's variable has been disposed");

    [MethodImpl(NoInlining)]
    public static Exception NoCaseLabel(long value, Site site) =>
        New(3008, FaultKind.NoCaseLabel, site, $"no case label matches {value}");

    [MethodImpl(NoInlining)]
    public static Exception NoCharCaseLabel(long value, Site site) =>
        New(3008, FaultKind.NoCaseLabel, site, $"no case label matches {Char(value)}");

    [MethodImpl(NoInlining)]
    public static Exception ResultNotSet(string name, Site site) =>
        New(3009, FaultKind.UndefinedValue, site, $"function '{name}' ended without a result");

    [MethodImpl(NoInlining)]
    public static Exception NotSet(ValueMark mark, string name, Site site) => mark switch
    {
        ValueMark.Disposed => New(3007, FaultKind.InvalidPointer, site, $"'{name}' is used after its variable has been disposed"),
        ValueMark.AfterLoop => NotSet(name, "has no value after the for statement that it controlled", site),
        ValueMark.VariantChanged => NotSet(name, "has not been set since its variant became active", site),
        ValueMark.PastEnd => NotSet(name, "has no value at the end of the file", site),
        _ => NotSet(name, "is used before it has been set", site),
    };

    [MethodImpl(NoInlining)]
    public static Exception InactiveVariant(string field, Site site) =>
        New(3011, FaultKind.InvalidVariant, site, $"field '{field}' belongs to a variant that is not active");

    [MethodImpl(NoInlining)]
    public static Exception WrongDisposeTags(Site site) =>
        New(3012, FaultKind.InvalidVariant, site, $"'dispose' must name the same variants as 'new' did");

    [MethodImpl(NoInlining)]
    public static Exception WholeTaggedRecord(Site site) =>
        New(3013, FaultKind.InvalidVariant, site, $"a record that 'new' made with tags cannot be used as a whole");

    [MethodImpl(NoInlining)]
    public static Exception NotFinite(double value, Site site) =>
        New(3014, FaultKind.Overflow, site, $"real overflow: the value is {Unbounded(value)}");

    internal static Fault RealOverflow(FormattableString call, Site site) =>
        New(3014, FaultKind.Overflow, site, $"real overflow in {Invariant(call)}");

    internal static Fault SingleOverflow(double value, Site site) =>
        New(3014, FaultKind.Overflow, site, $"real overflow: {value} does not fit in a float");

    internal static Fault Undefined(FormattableString call, Site site) =>
        New(3015, FaultKind.InvalidArgument, site, $"{Invariant(call)} is not defined");

    internal static Fault FixedSetting(string name, char value, Site site) =>
        New(3015, FaultKind.InvalidArgument, site, $"another {name} than '{value}' is not supported");

    internal static Fault NotConvertible(ReadOnlySpan<char> text, string expected, Site site) =>
        New(3016, FaultKind.InvalidNumber, site, $"{Quote(text)} is not {expected}");

    internal static Fault BelowOne(string what, long value, Site site) =>
        New(3017, FaultKind.InvalidArgument, site, $"the {what} is {value}, but must be at least 1");

    internal static Fault StackOverflow(Site site) =>
        New(3018, FaultKind.StackOverflow, site, $"stack overflow: calls nest too deeply");

    internal static Fault AssertionFailed(ReadOnlySpan<char> message, Site site) => New(
        3019, FaultKind.AssertionFailed, site, $"assertion failed{(message.IsEmpty ? "" : ": " + Quote(message, LongestName))}");

    internal static Fault NotOpen(string file, Site site) => Io(3020, FaultKind.FileError, 103, site, $"{file} is not open");

    internal static Fault NotReadable(string file, Site site) =>
        Io(3020, FaultKind.FileError, 104, site, $"{file} is open for writing, not for reading");

    internal static Fault NotWritable(string file, Site site) =>
        Io(3020, FaultKind.FileError, 105, site, $"{file} is open for reading, not for writing");

    internal static Fault NeverWritten(Site site) =>
        Io(3020, FaultKind.FileError, 102, site, $"the file has no name and has never been written");

    internal static Fault StillOpen(string file, Site site) =>
        Io(3020, FaultKind.FileError, 102, site, $"{file} must be closed first");

    internal static Fault NoName(Site site) => Io(3020, FaultKind.FileError, 102, site, $"the file has no name");

    internal static Fault PastEnd(string file, Site site) =>
        Io(3021, FaultKind.EndOfFile, 100, site, $"reading past the end of {file}");

    internal static Fault BadNumber(ReadOnlySpan<char> text, string expected, string file, Site site) =>
        Io(3022, FaultKind.InvalidNumber, 106, site, $"expected {expected} in {file}, but found {Quote(text)}");

    internal static Fault BadDecimal(string file, Site site) =>
        Io(3022, FaultKind.InvalidNumber, 106, site, $"the bytes in {file} are not those of a decimal");

    internal static Fault DecimalComma(ReadOnlySpan<char> text, string file, Site site) => Io(
        3023, FaultKind.InvalidNumber, 106, site,
        $"{Quote(text)} in {file} has a comma; write a real with a decimal point, and put blanks between numbers");

    internal static Fault FileSystem(string action, string file, Exception cause, Site site)
    {
        (int ioResult, string reason) = SystemErrors.Describe(cause);
        return Io(3024, FaultKind.FileError, ioResult, site, $"cannot {action} {file}: {reason}");
    }

    internal static Fault UndefinedBuffer(string file, Site site) =>
        New(3025, FaultKind.UndefinedValue, site, $"'put' needs a value in the buffer variable of {file}");

    internal static Fault PartialComponent(string file, long bytes, int size, Site site) =>
        Io(3026, FaultKind.FileError, 100, site, $"the last component of {file} has only {bytes} of its {size} bytes");

    internal static Fault StringTooLongForFile(int length, int capacity, string file, Site site) =>
        Io(3027, FaultKind.FileError, 106, site, $"a string of length {length} exceeds its capacity of {capacity} in {file}");

    internal static Fault BadSeek(long position, string file, Site site) =>
        Io(3028, FaultKind.FileError, 218, site, $"{file} has no position {position}");

    internal static Fault Timeout(TimeSpan limit, Site site) =>
        New(3030, FaultKind.Timeout, site, $"the time limit of {limit.TotalMilliseconds} ms has passed");

    internal static Fault MemoryLimit(long limit, Site site) =>
        New(3031, FaultKind.MemoryLimit, site, $"the program needs more than its memory limit of {limit} bytes");

    internal static Fault OutputLimit(long limit, Site site) =>
        New(3032, FaultKind.OutputLimit, site, $"the program writes more than its output limit of {limit} characters");

    internal static Fault OutOfMemory(Site site) => New(3033, FaultKind.MemoryLimit, site, $"out of memory");

    internal static Fault TooLong(string what, long length, long limit, Site site) =>
        New(3033, FaultKind.MemoryLimit, site, $"a {what} of length {length} is longer than the greatest, {limit}");

    internal static Fault FilesNotPermitted(ReadOnlySpan<char> name, Site site) =>
        New(3034, FaultKind.NotPermitted, site, $"cannot use {Quote(name)}: the host has not granted access to files");

    internal static Fault Halted(int code, Site site) =>
        Fatal(new(3035, FaultKind.Halted, Invariant($"the program halted with exit code {code}"), site) { ExitCode = code });

    internal static Fault GotoWithoutBlock() =>
        New(3036, FaultKind.Halted, Site.None, $"a goto leads into the main block, which is not running");

    internal static Fault BadFormat(ReadOnlySpan<char> pattern, long argument, string wanted, string found, Site site) =>
        New(3037, FaultKind.InvalidArgument, site, $"{Quote(pattern)} needs {wanted} as value {argument}, but that is {found}");

    internal static Fault PipeClosed(Site site) =>
        Fatal(new(3035, FaultKind.Halted, "the reader of the output has gone", site) { ExitCode = 0 });

    [MethodImpl(NoInlining)]
    internal static Fault HostFailed(Exception inner, Site site) =>
        new(3040, FaultKind.HostError, $"a host routine failed: {inner.Message}", site, inner);

    [MethodImpl(NoInlining)]
    public static Exception NullHostValue(Site site) => New(3041, FaultKind.HostError, site, $"the host's value is null");

    internal static Fault DecimalOverflow(FormattableString what, Site site) =>
        New(3050, FaultKind.Overflow, site, $"decimal overflow in {Invariant(what)}");

    internal static Fault DateOverflow(FormattableString what, Site site) =>
        New(3051, FaultKind.Overflow, site, $"{Invariant(what)} is outside the range of dates and durations");

    internal static Fault BadDate(FormattableString reason, Site site) => New(3052, FaultKind.InvalidArgument, site, reason);

    [MethodImpl(NoInlining)]
    internal static Exception DynamicIndex(long index, long length, Site site) => length > 0
        ? Index(index, 0, length - 1, site)
        : New(3001, FaultKind.IndexOutOfRange, site, $"index {index} is outside the array, which is empty");

    internal static Fault NegativeLength(long length, Site site) =>
        New(3002, FaultKind.ValueOutOfRange, site, $"an array cannot have the length {length}");

    internal static Fault OutsideQWord(long bits, bool isUnsigned, Site site) => isUnsigned
        ? New(3002, FaultKind.ValueOutOfRange, site, $"value {(ulong)bits} is too large for any integer type but qword")
        : New(3002, FaultKind.ValueOutOfRange, site, $"value {bits} is negative, which a qword cannot be");

    internal static Fault UnsignedOverflow(long left, string operation, long right, Site site) =>
        New(3003, FaultKind.Overflow, site, $"integer overflow in {(ulong)left} {operation} {(ulong)right}, which is a qword");

    [MethodImpl(NoInlining)]
    public static Exception NilRoutine(Site site) => New(3006, FaultKind.InvalidPointer, site, $"the routine to call is nil");

    internal static Fault PastVariable(long bytes, long room, Site site) =>
        New(3060, FaultKind.IndexOutOfRange, site, $"{bytes} bytes pass the end of the variable, which has {room} from here");

    internal static Fault PartOfValue(long bytes, long size, Site site) =>
        New(3061, FaultKind.InvalidArgument, site, $"{bytes} bytes would split a value of {size}; only numbers can be split");

    [MethodImpl(NoInlining)]
    public static Exception Forgery(long value, Site site) =>
        New(3062, FaultKind.InvalidArgument, site, $"strings, sets, pointers and the like can be filled with 0, not {value}");

    internal static Fault DisposedWhileHeld(Site site) =>
        New(3070, FaultKind.InvalidPointer, site, $"the variable is disposed while a var parameter or a 'with' refers to it");

    internal static Fault ChangedWhileHeld(string file, Site site) =>
        New(3071, FaultKind.FileError, site, $"{file} is changed while a var parameter or a 'with' refers to its buffer");

    internal static Fault FixedVariant(Site site) =>
        New(3072, FaultKind.InvalidVariant, site, $"this selects another variant than the one that 'new' named");

    internal static Fault EmptyList(string function, Site site) =>
        New(3053, FaultKind.InvalidArgument, site, $"'{function}' of an empty list has no value");

    internal static Fault MissingKey(string key, Site site) =>
        New(3054, FaultKind.IndexOutOfRange, site, $"the dictionary has no key {Quote(key)}");

    internal static Fault WorkLimit(long limit, Site site) =>
        New(3055, FaultKind.WorkLimit, site, $"the formula needs more than its limit of {limit} steps");

    internal static Fault BadData(string name, string problem, Site site) =>
        New(3056, FaultKind.InvalidData, site, $"the value {Quote(name, LongestName)} {problem}");

    /// <summary>Text from outside, made safe to show: clipped, and with no character that could drive a terminal.</summary>
    internal static string Quote(ReadOnlySpan<char> text, int longest = LongestQuote)
    {
        string clipped = text.Length > longest ? $"{text[..longest]}..." : text.ToString();
        return $"'{string.Concat(clipped.Select(c => char.IsControl(c) ? '?' : c))}'";
    }

    private static Fault NotSet(string name, string reason, Site site) =>
        New(3010, FaultKind.UndefinedValue, site, $"'{name}' {reason}");

    private static string Unbounded(double value) => double.IsNaN(value) ? "not a number" : "infinite";

    internal static string Char(long ordinal) =>
        ordinal is >= ' ' and <= char.MaxValue and not '\'' && !char.IsControl((char)ordinal) && !char.IsSurrogate((char)ordinal)
            ? $"'{(char)ordinal}'"
            : "#" + ordinal.ToString(CultureInfo.InvariantCulture);

    private static Fault New(int number, FaultKind kind, Site site, FormattableString text) =>
        Fatal(new(number, kind, Invariant(text), site));

    private static Fault Io(int number, FaultKind kind, int ioResult, Site site, FormattableString text) =>
        new(number, kind, Invariant(text), site) { IoResult = ioResult };

    private static Fault Fatal(Fault fault)
    {
        OnFatal?.Invoke(fault);
        return fault;
    }
}
