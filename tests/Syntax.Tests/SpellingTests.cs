using PascalMinus.Text;

namespace PascalMinus.SyntaxTests;

public class SpellingTests
{
    [Theory]
    [InlineData("totl", "total")]
    [InlineData("TOTLA", "total")]
    [InlineData("conuterr", "counter")]
    [InlineData("counte", "counter")]
    [InlineData("tl", null)]
    [InlineData("tally", null)]
    [InlineData("Total", null)]
    public void The_nearest_word_is_suggested_if_it_is_near_enough(string word, string? expected) =>
        Spelling.Closest(word, ["to", "total", "counter", "count"]).ShouldBe(expected);
}
