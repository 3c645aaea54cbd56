using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// What a variable's home holds: the value, the address of an array or record on the heap, or an array of its leaves.
/// </summary>
internal enum Holding { Value, Address, Array }

/// <summary>Where a variable lives: in a local, in an argument, or in a field of its owner's frame.</summary>
internal sealed record Home(Holding Holding, Local? Local = null, int Argument = 0, DefinedField? Field = null);
