namespace PascalMinus.Runtime.Tests;

public sealed class LibraryTests
{
    private static readonly RunSettings AtFixedTime = new() { Clock = new FixedClock() };

    [Fact]
    public void Each_routine_gives_what_Free_Pascal_gives() => RunWith(AtFixedTime, run =>
    {
        string path = Repository.PathOf("tests/Runtime.Tests/LibraryCalls.txt");
        string[] lines = [.. File.ReadLines(path).Where(line => line[0] != '#')];
        lines.Length.ShouldBeGreaterThan(300);
        lines.Select(line => line.Split(" = ")[0]).Select(call => $"{call} = {Answer(call, run)}").Except(lines).ShouldBeEmpty();
    });

    [Theory]
    [InlineData("now()", "45356.75")]
    [InlineData("date()", "45356.0")]
    [InlineData("time()", "0.75")]
    [InlineData("yesterday()", "45355.0")]
    [InlineData("gettickcount64()", "2500")]
    [InlineData("getdate(?, ?, ?, ?)", "2024, 3, 5, 2")]
    [InlineData("gettime(?, ?, ?, ?)", "18, 0, 0, 0")]
    [InlineData("strtodate('7')", "45358.0")]
    [InlineData("getenv('PATH')", "''")]
    public void A_script_sees_its_hosts_clock_and_no_environment(string call, string expected) =>
        RunWith(AtFixedTime, run => LibraryCall.Make(call, run).ShouldBe(expected));

    [Theory]
    [InlineData(3, 39, 4052555153018976267)]
    [InlineData(-2, 63, long.MinValue)]
    [InlineData(-1, -3, -1)]
    [InlineData(1, -5, 1)]
    [InlineData(2, -1, 0)]
    [InlineData(0, 0, 1)]
    public void A_power_of_integers_is_Free_Pascals(long value, long exponent, long expected) =>
        Integers.Power(value, exponent, Here).ShouldBe(expected);

    [Theory]
    [InlineData("assert(false)", "PM3019: assertion failed")]
    [InlineData("assert(false, 'no stock')", "PM3019: assertion failed: 'no stock'")]
    [InlineData("format('%s: %d', ['a', 1.5])", "PM3037: '%s: %d' needs an integer as value 2, but that is a real")]
    [InlineData("format('%f', [])", "PM3037: '%f' needs a real as value 1, but that is missing")]
    [InlineData("power(2, 63)", "PM3003: integer overflow in 2 ** 63")]
    [InlineData("encodedate(2023, 2, 29)", "PM3015: encodedate(2023, 2, 29) is not defined")]
    [InlineData("incyear(0.0, 9223372036854775807)", "PM3051: the date is outside the range of dates and durations")]
    [InlineData("yearof(1e300)", "PM3051: the date is outside the range of dates and durations")]
    [InlineData("mean([])", "PM3053: 'mean' of an empty list has no value")]
    [InlineData("arccosh(0.5)", "PM3015: arccosh(0.5) is not defined")]
    [InlineData("deletefile('a')", "PM3034: cannot use 'a': the host has not granted access to files")]
    [InlineData("createdir('a')", "PM3034: cannot use 'a': the host has not granted access to files")]
    public void A_fault_names_its_cause(string call, string expected) =>
        RunWith(AtFixedTime, run => FaultOf(() => LibraryCall.Make(call, run)).ShouldBe(expected));

    [Theory]
    [InlineData("format('%900000000d', [1])")]
    [InlineData("format('%.*d', [900000000, 1])")]
    [InlineData("dupestring('ab', 400000000)")]
    [InlineData("padcenter('', 900000000)")]
    [InlineData("binstr(1, 900000000)")]
    [InlineData("inttoroman(900000000000)")]
    public void A_long_result_counts_against_the_memory_limit(string call) => RunWith(
        new RunSettings { MaxMemoryBytes = 1 << 20 },
        run => FaultOf(() => LibraryCall.Make(call, run)).ShouldStartWith("PM3031"));

    [Fact]
    public void A_long_job_notices_the_time_limit() => OutputOf(run =>
    {
        run.RequestInterrupt();
        FaultOf(() => StrUtils.ReplaceStr("aaaa", "a", "", run, Here)).ShouldStartWith("PM3030");
    });

    [Fact]
    public void No_pattern_or_extreme_number_ends_in_anything_but_a_result_or_a_fault() =>
        RunWith(new RunSettings { MaxMemoryBytes = 1 << 20 }, run =>
        {
            var random = new Random(7);
            double[] reals = [0, -0.0, 5e-324, -1e-7, 0.5, -999.995, 45356.5, 2958465.9999999999, 1e17, double.MaxValue];
            long[] integers = [0, 1, -1, 3, 70, int.MaxValue, int.MinValue, long.MaxValue, long.MinValue];
            int results = 0;
            for (int round = 0; round < 20_000; round++)
            {
                double x = reals[random.Next(reals.Length)];
                long m = integers[random.Next(integers.Length)], n = integers[random.Next(integers.Length)];
                FormatArgument[] values = [FormatArgument.From(m), FormatArgument.From(x)];
                try
                {
                    _ = (round % 8) switch
                    {
                        0 => Formats.Format(Text("%%%*.:-19dxefgnms"), values, run, Here),
                        1 => RealFormats.FormatFloat(Text("00##.,;Ee+-\"'x"), x, run, Here),
                        2 => RealFormats.FloatToStrF(x, random.Next(5), m, n, run, Here),
                        3 => DateFormats.FormatDateTime(Text("aAmp/dyhnsztcf:\"' "), x, run, Here),
                        4 => DateFormats.DateTimeToStr(DateUtils.IncMonth(DateUtils.IncHour(x, m, Here), n, Here), run, Here),
                        5 => DateFormats.DateToStr(DateFormats.StrToDate(Text("0129-- "), run, Here), run, Here),
                        6 => StrUtils.StuffString(StrUtils.RightStr(Text("ab"), m, run, Here).Span, m, n, "x", run, Here),
                        _ => StrUtils.PadCenter(NumberBases.HexStr(m, n, run, Here).Span, m, run, Here),
                    };
                    results++;
                }
                catch (PascalRuntimeException)
                {
                }
            }
            results.ShouldBeGreaterThan(8000);

            string Text(string alphabet) => new(random.GetItems<char>(alphabet, random.Next(9)));
        });

    [Fact]
    public void Files_and_folders_are_made_renamed_and_deleted() => OutputOf(run =>
    {
        using var folder = new TemporaryFolder();
        bool[] Twice(Func<bool> act) => [act(), act()];
        Twice(() => FileNames.CreateDir(folder["d"], run, Here)).ShouldBe([true, false]);
        File.WriteAllText(folder["d/a"], "");
        FileNames.RemoveDir(folder["d"], run, Here).ShouldBeFalse();
        Twice(() => FileNames.RenameFile(folder["d/a"], folder["b"], run, Here)).ShouldBe([true, false]);
        Twice(() => FileNames.DeleteFile(folder["b"], run, Here)).ShouldBe([true, false]);
        Twice(() => FileNames.DirectoryExists(folder["d"], run, Here) && FileNames.RemoveDir(folder["d"], run, Here))
            .ShouldBe([true, false]);
    });

    [Fact]
    public void A_seed_gives_the_numbers_of_Free_Pascal() => OutputOf(run =>
    {
        Randoms.SetRandSeed(42, run);
        (Randoms.RandSeed(run), Randoms.Random(1000, run), Randoms.RandomRange(20, 10, run, Here)).ShouldBe((42u, 374, 15));
    });

    [Fact]
    public void Stderr_goes_where_the_host_says_and_under_the_output_limit()
    {
        using StringWriter output = new(), error = new();
        FaultOf(() => RunWith(new RunSettings { Output = output, Error = error, MaxOutputChars = 4 }, run =>
        {
            run.Print("out");
            TextWriting.Write(run.ErrorOutput, "error", Here);
        })).ShouldStartWith("PM3032");
        (output.ToString(), error.ToString()).ShouldBe(("out", "erro"));
        OutputOf(run => TextWriting.Write(run.ErrorOutput, "lost", Here)).ShouldBeEmpty();
    }

    private static string Answer(string call, Run run)
    {
        try
        {
            return LibraryCall.Make(call, run);
        }
        catch (PascalRuntimeException)
        {
            return "fault";
        }
    }

    /// <summary>Six in the evening of 5 March 2024, two hours east of Greenwich.</summary>
    private sealed class FixedClock : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.CreateCustomTimeZone("east", TimeSpan.FromHours(2), "", "");

        public override long TimestampFrequency => 10;

        public override DateTimeOffset GetUtcNow() => new(2024, 3, 5, 16, 0, 0, TimeSpan.Zero);

        public override long GetTimestamp() => 25;
    }
}
