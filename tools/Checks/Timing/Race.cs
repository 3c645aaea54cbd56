using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Timing;

/// <summary>Runs rivals in turn, so that a change of load meets them all, and keeps each one's best times.</summary>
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
                best[i] = round == 0 ? outcome : Better(outcome, best[i]);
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

    private static Outcome Better(Outcome x, Outcome y) =>
        (x.Elapsed < y.Elapsed ? x : y) with { Cpu = x.Cpu < y.Cpu ? x.Cpu : y.Cpu };
}
