using System.Text.RegularExpressions;
using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Suite;

internal sealed record Verdict(TestClass Class, Trial Trial, bool IsMet, bool IsStrict)
{
    /// <summary>A known miss must run to its end, and any other test must meet its goal.</summary>
    public bool IsAsExpected => KnownMisses.Include(Trial, IsStrict) ? Trial.Ending == Ending.Ran : IsMet;
}

/// <summary>A copy of the suite. No test reads input or needs arguments: the files that headings name are temporary.</summary>
internal sealed class ValidationSuite(string folder, bool isStrict)
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    private readonly (TestClass Class, string Path)[] _files =
        [.. TestClass.All.SelectMany(kind => FilesOf(kind, folder).Select(path => (kind, path)))];

    public Verdict[] Run(Pmc pmc, TimeSpan limit)
    {
        Verdict Judge(TestClass kind, string path)
        {
            string[] options = isStrict ? ["--strict"] : [];
            var trial = new Trial(path, (pmc.With(["run", "--dialect", "iso", .. options, path]) with { Limit = limit }).Run());
            return new Verdict(kind, trial, kind.IsMet(trial), isStrict);
        }

        var verdicts = new Verdict[_files.Length];
        var twoAtATime = new ParallelOptions { MaxDegreeOfParallelism = 2 };
        Parallel.For(0, _files.Length, twoAtATime, i => verdicts[i] = Judge(_files[i].Class, _files[i].Path));

        // An error counts as detected only if the same program without the error ran.
        HashSet<string> sound = [.. verdicts.Where(v => v.Class == TestClass.Pretests && v.IsMet).Select(Pair)];
        return [.. verdicts.Select(v => v.Class == TestClass.Errors && !sound.Contains(Pair(v)) ? v with { IsMet = false } : v)];
    }

    private static string Pair(Verdict verdict) => Path.GetFileNameWithoutExtension(verdict.Trial.Path)[..^1];

    private static IEnumerable<string> FilesOf(TestClass kind, string suite)
    {
        string path = Path.Combine(suite, kind.Folder);
        return Directory.Exists(path) && Directory.GetFiles(path, kind.Pattern, AnyCase) is { Length: > 0 } files
            ? files.Where(file => Regex.IsMatch(File.ReadAllText(file), kind.Heading)).Order()
            : throw new CheckException($"'{suite}' is not the whole suite: it has no {kind.Folder}/{kind.Pattern}");
    }
}
