using PascalMinus.Analyzer.Reporting;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>What the directives in force at a place of the source ask for. Only the extended dialect obeys them.</summary>
internal sealed class Directions(TokenList tokens, FeatureGate gate)
{
    /// <summary>Turbo Pascal lets the body of a <c>for</c> set its variable.</summary>
    public bool LetsLoopsBeSteered => gate.IsExtended && tokens.Mode == CompilerMode.Tp;

    /// <summary>In Delphi, <c>p.x</c> and <c>p[i]</c> select from what a pointer points to.</summary>
    public bool FollowsPointers => gate.IsExtended && tokens.Mode == CompilerMode.Delphi;

    /// <summary>In Delphi, the bare name of a function without parameters calls it, even inside it.</summary>
    public bool RecursesByBareName => gate.IsExtended && tokens.Mode == CompilerMode.Delphi;

    /// <summary>Under <c>{$Q-}</c>, addition, subtraction and multiplication wrap around at 64 bits.</summary>
    public bool WrapsArithmetic(TextSpan at) => IsOff(Switches.OverflowChecks, at);

    /// <summary>Under <c>{$R-}</c>, an ordinal is cut to the bits of the variable that it is stored in.</summary>
    public bool WrapsStores(TextSpan at) => IsOff(Switches.RangeChecks, at);

    public bool ChecksAssertions(TextSpan at) => tokens.SwitchAt('C', at.Start) == true;

    /// <summary>Where Free Pascal would have a short string or no check, a string has characters past its length.</summary>
    public bool ReadsPastLength(TextSpan at) => WrapsStores(at)
        || !(tokens.SwitchAt(Switches.LongStrings, at.Start) ?? tokens.Mode is not (CompilerMode.Fpc or CompilerMode.Tp));

    private bool IsOff(char letter, TextSpan at) => gate.IsExtended && tokens.SwitchAt(letter, at.Start) == false;
}
