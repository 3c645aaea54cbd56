namespace PascalMinus;

/// <summary>Why Pascal code stopped while it ran.</summary>
public enum FaultKind
{
    /// <summary>An index lay outside its array or string.</summary>
    IndexOutOfRange,

    /// <summary>A value lay outside the type that was to hold it.</summary>
    ValueOutOfRange,

    /// <summary>The result of a calculation was too large.</summary>
    Overflow,

    /// <summary>The right operand of <c>/</c>, <c>div</c> or <c>mod</c> was zero.</summary>
    DivisionByZero,

    /// <summary>A routine or an operator got a value for which it is not defined, as in <c>sqrt(-1)</c>.</summary>
    InvalidArgument,

    /// <summary>A pointer was nil or had been disposed.</summary>
    InvalidPointer,

    /// <summary>No label of a <c>case</c> statement matched.</summary>
    NoCaseLabel,

    /// <summary>
    /// A function result, a buffer variable or, under strict checks, any variable was used before it had a value.
    /// </summary>
    UndefinedValue,

    /// <summary>A variant record was used against its tags.</summary>
    InvalidVariant,

    /// <summary>The input or a string did not hold the number that was expected.</summary>
    InvalidNumber,

    /// <summary>The program read past the end of its input or of a file.</summary>
    EndOfFile,

    /// <summary>A file could not be opened, read or written, or was in the wrong state.</summary>
    FileError,

    /// <summary>Calls nested deeper than the stack allows.</summary>
    StackOverflow,

    /// <summary>The run took longer than its time limit.</summary>
    Timeout,

    /// <summary>The run needed more memory than its limit, or than the machine has.</summary>
    MemoryLimit,

    /// <summary>The run wrote more than its output limit.</summary>
    OutputLimit,

    /// <summary>The code asked for something that the host has not granted.</summary>
    NotPermitted,

    /// <summary>A routine that the host called ran into <c>halt</c>, and so has no result.</summary>
    Halted,

    /// <summary>A host routine threw the <see cref="Exception.InnerException"/>, or a host value was null.</summary>
    HostError,

    /// <summary>A formula's list operations took more steps than their limit.</summary>
    WorkLimit,

    /// <summary>A value that the host gave as data was missing, or not of the declared type.</summary>
    InvalidData,

    /// <summary>The condition of an <c>assert</c> was false.</summary>
    AssertionFailed,
}
