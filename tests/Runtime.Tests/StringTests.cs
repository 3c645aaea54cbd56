namespace PascalMinus.Runtime.Tests;

public sealed class StringTests
{
    [Fact]
    public void Variables_never_see_each_others_changes()
    {
        var random = new Random(3);
        var actual = new PascalString[3];
        string[] model = ["", "", ""];
        for (int step = 0; step < 20_000; step++)
        {
            int i = random.Next(3), j = random.Next(3), at = random.Next(model[i].Length + 1), count = random.Next(6);
            char c = (char)random.Next('a', 'z');
            switch (model[i].Length > 200 ? 0 : random.Next(9))
            {
                case 0:
                    (actual[i], model[i]) = (PascalString.FromString("literal"), "literal");
                    break;
                case 1:
                    (actual[i], model[i]) = (actual[j].Share(), model[j]);
                    break;
                case 2:
                    PascalString.Append(ref actual[i], c, null, Here);
                    model[i] += c;
                    break;
                case 3:
                    PascalString.Append(ref actual[i], actual[j].Span, null, Here);
                    model[i] += model[j];
                    break;
                case 4 when at < model[i].Length:
                    PascalString.ElementRef(ref actual[i], at + 1, null, Here) = c;
                    model[i] = model[i][..at] + c + model[i][(at + 1)..];
                    break;
                case 5:
                    Strings.Insert(actual[j].Span, ref actual[i], at + 1, null, Here);
                    model[i] = model[i].Insert(at, model[j]);
                    break;
                case 6:
                    Strings.Delete(ref actual[i], at + 1, count, null, Here);
                    model[i] = model[i].Remove(at, Math.Min(count, model[i].Length - at));
                    break;
                case 7:
                    Strings.SetLength(ref actual[i], at + count, null, Here);
                    model[i] = model[i].PadRight(at + count, '\0')[..(at + count)];
                    break;
                case 8:
                    actual[i] = PascalString.Truncate(actual[j].Share(), count);
                    model[i] = model[j][..Math.Min(count, model[j].Length)];
                    break;
            }
            Assert.Equal(model, actual.Select(s => s.ToString()));
        }
    }

    [Fact]
    public void A_short_string_is_an_array_with_a_length()
    {
        const int Capacity = 12;
        var random = new Random(5);
        var actual = new PascalString[3];
        (char[] Characters, int Length)[] model = [.. actual.Select(_ => (new char[Capacity], 0))];
        for (int step = 0; step < 20_000; step++)
        {
            int i = random.Next(3), j = random.Next(3), at = random.Next(Capacity + 1);
            char c = (char)random.Next('a', 'z');
            (char[] characters, int length) = model[i];
            switch (random.Next(6))
            {
                case 0:
                    (actual[i], model[i]) = (actual[j].Share(), ([.. model[j].Characters], model[j].Length));
                    break;
                case 1:
                    (actual[i], model[i]) = (PascalString.FromString("abc"), ([.. "abc".PadRight(Capacity, '\0')], 3));
                    break;
                case 2 when length < Capacity:
                    PascalString.Append(ref actual[i], c, Capacity, null, Here);
                    characters[model[i].Length++] = c;
                    break;
                case 3 when at > 0:
                    ShortStrings.Store(ref actual[i], at, characters[at - 1] = c, Capacity, null, Here);
                    break;
                case 4:
                    ShortStrings.Store(ref actual[i], 0, (char)(model[i].Length = at), Capacity, null, Here);
                    break;
                case 5 when at > 0 && at <= length:
                    Strings.Delete(ref actual[i], at, 1, null, Here);
                    Array.Copy(characters, at, characters, at - 1, model[i].Length-- - at);
                    break;
            }
            Assert.Equal(model.Select(s => (char)s.Length + new string(s.Characters)), actual.Select(Layout));
        }

        static string Layout(PascalString s) =>
            string.Concat(Enumerable.Range(0, Capacity + 1).Select(index => ShortStrings.Element(s, index, Capacity, Here)));
    }

    [Fact]
    public void Appending_and_storing_in_one_loop_allocates_in_proportion_to_the_length() => BytesAllocatedBy(() =>
    {
        PascalString s = default;
        for (int i = 1; i <= 100_000; i++)
        {
            PascalString.Append(ref s, 'a', null, Here);
            PascalString.ElementRef(ref s, i, null, Here) = 'b';
        }
    }).ShouldBeLessThan(1_000_000);

    [Fact]
    public void Appending_to_a_string_that_is_passed_around_does_not_copy_it() => BytesAllocatedBy(() =>
    {
        PascalString s = default;
        for (int i = 1; i <= 100_000; i++)
        {
            PascalString.Append(ref s, "a", null, Here);
            s.Share();
        }
    }).ShouldBeLessThan(1_000_000);

    [Fact]
    public void A_host_string_passes_through_without_a_copy()
    {
        string text = new('é', 3);
        PascalString.FromString(text).ToString().ShouldBeSameAs(text);
    }

    [Fact]
    public void A_short_string_drops_what_does_not_fit()
    {
        PascalString s = PascalString.FromString("ab");
        PascalString.Append(ref s, "cdef", 4, null, Here);
        PascalString.Append(ref s, 'g', 4, null, Here);
        s.ToString().ShouldBe("abcd");
    }

    [Theory]
    [InlineData(0, 2, "he", "hello", "Xhello")]
    [InlineData(-1, 3, "hel", "hello", "Xhello")]
    [InlineData(4, 10, "lo", "hel", "helXlo")]
    [InlineData(6, 1, "", "hello", "helloX")]
    [InlineData(2, -1, "", "hello", "hXello")]
    [InlineData(long.MaxValue, long.MaxValue, "", "hello", "helloX")]
    [InlineData(long.MinValue, long.MaxValue, "hello", "hello", "Xhello")]
    public void Places_out_of_range_work_as_in_Free_Pascal(long index, long count, string copy, string left, string joined)
    {
        Strings.Copy("hello", index, count, null, Here).ToString().ShouldBe(copy);
        PascalString s = PascalString.FromString("hello"), t = s;
        Strings.Delete(ref s, index, count, null, Here);
        Strings.Insert("X", ref t, index, null, Here);
        (s.ToString(), t.ToString()).ShouldBe((left, joined));
    }

    [Fact]
    public void Case_blanks_and_places()
    {
        Strings.UpperCase("az{é", null, Here).ToString().ShouldBe("AZ{é");
        Strings.LowerCase("AZ@É", null, Here).ToString().ShouldBe("az@É");
        Strings.Trim("\u0001 a b\t", null, Here).ToString().ShouldBe("a b");
        Strings.Trim("  ", null, Here).Length.ShouldBe(0);
        (Strings.Pos("", "abc"), Strings.Pos("c", "abc"), Strings.Pos("a", "aba", 2), Strings.Pos("a", "a", 2))
            .ShouldBe((0, 3, 3, 0));
        PascalString.Compare("B", "a").ShouldBeNegative();
    }

    [Fact]
    public void Pos_finds_a_long_pattern_among_near_misses()
    {
        string run = new('a', 200_000), part = $"{run}b{run}";
        Strings.Pos(part, run + run + part).ShouldBe(400_001);
        Strings.Pos(part, run + run + run + run).ShouldBe(0);
    }

    [Fact]
    public void Faults_give_the_length()
    {
        PascalString s = PascalString.FromString("abc");
        FaultOf(() => PascalString.Element("abc", 0, Here)).ShouldBe("PM3001: index 0 is outside a string of length 3");
        FaultOf(() => PascalString.ElementRef(ref s, 4, null, Here)).ShouldBe("PM3001: index 4 is outside a string of length 3");
        FaultOf(() => Strings.SetLength(ref s, 1L << 40, null, Here))
            .ShouldBe("PM3033: a string of length 1099511627776 is longer than the greatest, 1000000000");
    }
}
