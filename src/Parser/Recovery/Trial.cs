namespace PascalMinus.Parser;

/// <summary>How the parser fared with a repair.</summary>
/// <param name="Repair">The repair.</param>
/// <param name="Reach">The place that the parser came to.</param>
/// <param name="IsFlawless">True if it met no further error.</param>
/// <param name="Refusals">The number of constructs outside the dialect on its way.</param>
internal sealed record Trial(Repair Repair, int Reach, bool IsFlawless, int Refusals);
