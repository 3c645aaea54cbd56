namespace PascalMinus.Checks;

/// <summary>A check cannot be carried out, for a reason that its user can mend.</summary>
internal sealed class CheckException(string message) : Exception(message);
