using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Timing;

/// <summary>Runs rivals in turn, so that a change of load meets them all, and keeps each one's best round.</summary>
internal sealed class Race(int rounds)
{
    public Outcome[] Run(params Launch[] rivals)
    {
        var best = new Outcome[rivals.Length];
        for (int round = 0; round < rounds; round++)
        {
            for (int i = 0; i < rivals.Length; i++)
            {
                Outcome outcome = rivals[i].Run().OrThrow(string.Join(' ', rivals[i].Words));
                if (round == 0 || outcome.Elapsed < best[i].Elapsed)
                    best[i] = outcome;
            }
        }
        return best;
    }

    /// <summary>A time means nothing unless the work was done right.</summary>
    public static void RequireSameOutput(string name, Outcome ours, Outcome theirs)
    {
        if (ours.DifferenceFrom(theirs.Output) is { } difference)
            throw new CheckException($"{name} does not print what Free Pascal prints: {difference}");
    }
}
