using PascalMinus.Checks.Generation;
using PascalMinus.Codegen;

namespace PascalMinus.Checks.Builds;

/// <summary>How the builds of one program compared. A fault on which they agree is no difference.</summary>
/// <param name="Culprit">The build that departed from the unoptimized one, or the exception that came instead.</param>
/// <param name="Difference">What departed.</param>
/// <param name="FaultCode">The fault that ended the unoptimized build.</param>
internal sealed record Finding(string? Culprit, string? Difference, string? FaultCode);

/// <summary>A generated program whose builds are compared.</summary>
/// <param name="Source">The program.</param>
/// <param name="WithCopies">The same with its operands copied by identity functions, which must change nothing.</param>
/// <param name="Target">What it is built as.</param>
internal sealed record Specimen(string Source, string WithCopies, Target Target)
{
    // Their number is odd, so that each kind meets both depths of expression, which go by the seed's last bit.
    private static readonly (Level Level, Traits Traits)[] Kinds =
    [
        (Level.Extended, Traits.SideEffects),
        (Level.Extended, Traits.Faults),
        (Level.Extended, Traits.SideEffects | Traits.Faults),
        (Level.Minus, Traits.SideEffects | Traits.Faults),
        (Level.Extended, Traits.SideEffects | Traits.Extras),
        (Level.Extended, Traits.Faults | Traits.Extras),
        (Level.Minus, Traits.Faults | Traits.IsoChecks),
    ];

    public bool IsIso { get; init; }

    /// <summary>Whether its strict build is one for a debugger too.</summary>
    public bool Debugs { get; init; }

    /// <summary>The seed also chooses the dialect, the traits and the target. A script keeps its globals for its host.</summary>
    public static Specimen Of(int seed)
    {
        (Level level, Traits traits) = Kinds[(uint)seed % Kinds.Length];
        string marked = ProgramGenerator.GenerateMarked(seed, level, traits);
        Target target = seed % 3 == 0 ? Target.Script : Target.InMemory;
        return new(OperandCopies.Without(marked), OperandCopies.With(marked), target)
        {
            IsIso = traits.HasFlag(Traits.IsoChecks),
            Debugs = seed % 5 < 2,
        };
    }

    public Finding Compare()
    {
        var plain = new Build(Target, Optimizes: false) { Examiner = ProgramGenerator.Report };
        try
        {
            Behaviour expected = plain.Run(Source);
            if ((plain with { Optimizes = true }).Run(Source).DifferenceFrom(expected) is { } optimized)
                return new Finding($"optimized {Target}", optimized, expected.Fault?.Code);

            // A generated program sets each value before it uses it, so strict checks may find only integers past ISO's maxint.
            Behaviour strict = (plain with { Optimizes = !Debugs, Debugs = Debugs, IsStrict = true }).Run(Source);
            if (!(IsIso && strict.Fault?.Kind == FaultKind.Overflow) && strict.DifferenceFrom(expected) is { } alarm)
                return new Finding($"strict {Target}", alarm, expected.Fault?.Code);

            // Both builds share the stage that fixes the order of evaluation, so that needs a judge of its own.
            if (WithCopies != Source && plain.Run(WithCopies).DifferenceInLinesFrom(expected) is { } copied)
                return new Finding($"{Target} with its operands copied", copied, expected.Fault?.Code);
            return new Finding(null, null, expected.Fault?.Code);
        }
        catch (Exception e)
        {
            return new Finding(e.GetType().Name, e.Message, null);
        }
    }
}
