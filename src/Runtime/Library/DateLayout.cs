namespace PascalMinus.Runtime;

/// <summary>A run's <c>dateseparator</c> and <c>shortdateformat</c>.</summary>
internal sealed record DateLayout(char Separator, string ShortDate)
{
    private static readonly DateLayout Initial = new('-', "d/m/y");

    /// <summary>The letters d, m and y, in the order in which a short date has them.</summary>
    public string Order => string.Concat(ShortDate.Select(Strings.LowerCase).Where("dmy".Contains).Concat("dmy").Distinct());

    public static DateLayout Of(Run? run) => run?.DateLayout ?? Initial;
}
