using System.Reflection.Emit;

namespace PascalMinus.Codegen;

/// <summary>
/// A formula as a method whose first argument is the array of the host's targets, and a guess at its stack frame.
/// </summary>
internal sealed record EmittedFormula(DynamicMethod Method, int FrameBytes);
