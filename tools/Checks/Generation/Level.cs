namespace PascalMinus.Checks.Generation;

/// <summary>The dialect that a generated program keeps to.</summary>
internal enum Level
{
    Minus,
    Extended,
}
