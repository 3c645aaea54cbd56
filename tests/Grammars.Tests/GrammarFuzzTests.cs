using System.Diagnostics;
using System.Globalization;
using System.Text;
using PascalMinus.Grammars.Tests.Support;
using Xunit.Abstractions;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

/// <summary>Mutated grammar files through all the commands. Set FUZZ_SECONDS to go on past the usual rounds.</summary>
public class GrammarFuzzTests(ITestOutputHelper log)
{
    private const int Rounds = 600;

    private static readonly string[] Pieces =
        [.. "= | . ( ) [ ] { } \" ' (* *) # \n \r %greedy ε é 😀 S a".Split(' '), " ",
            .. "::= -> → : ; , < > <S> * + ? - ... [a-z] 3* %% %{ %start %token %empty /* // “ ’ aSb \\".Split(' ')];

    // Put after an "=", these leave the file well formed, so that the engines get their share.
    private static readonly string[] Phrases =
        [" | ", " S ", " S | ", " [ a ] ", " { S } ", " { [ b ] | } ", " 'S' ", " Block "];

    private static readonly string[] Commands =
    [
        "check", "sets", "table", "table --ll1",
        "parse", "parse --format dot", "parse --with semi-ll2", "parse --lines", "parse --with semi-ll2 --lines",
    ];

    [Fact]
    public void No_grammar_file_makes_a_command_crash_or_fail_without_a_word()
    {
        double seconds =
            double.Parse(Environment.GetEnvironmentVariable("FUZZ_SECONDS") ?? "0", CultureInfo.InvariantCulture);
        string[] shipped = [.. Directory.GetFiles(Repository.PathOf("grammars")).Order().Select(File.ReadAllText)];
        var clock = Stopwatch.StartNew();
        int seed = 0, read = 0;
        for (; seed < Rounds || clock.Elapsed.TotalSeconds < seconds; seed++)
        {
            var random = new Random(seed);
            string origin = random.Next(8) switch
            {
                0 => shipped[random.Next(shipped.Length)],
                < 5 => NotationSamples.ByName.Values.ElementAt(random.Next(NotationSamples.ByName.Count)),
                _ => new RandomGrammar(seed, seed % 3).ToString(),
            };
            byte[] bytes = Mutate(seed % 5 == 0 ? "%greedy a .\n" + origin : origin, random);
            string command = Commands[random.Next(Commands.Length)];
            string sentence = string.Concat(random.GetItems(["a ", "a ", "b ", "c ", "\n"], random.Next(8)));

            Answer answer = Pmc(command, bytes, sentence);

            string trial = $"seed {seed}: {command} on\n{Encoding.UTF8.GetString(bytes)}\n{answer.Error}";
            answer.Code.ShouldBeInRange(0, 2, trial);
            answer.Error.ShouldNotContain("Exception", Case.Sensitive, trial);
            (answer.Code == 0 || answer.Output != "" || answer.Error.Contains(": error PM")).ShouldBeTrue(trial);
            read += answer.Output != "" ? 1 : 0;
        }
        log.WriteLine($"{seed} files, of which {read} gave output");
        read.ShouldBeInRange(seed / 10, seed * 9 / 10);
    }

    private static byte[] Mutate(string text, Random random)
    {
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
        bool gentle = random.Next(3) == 0;
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(bytes.Count + 1);
            int length = Math.Min(random.Next(1, 12), bytes.Count - at);
            switch (gentle ? -1 : random.Next(8))
            {
                case -1: bytes.InsertRange(bytes.IndexOf((byte)'=', at) + 1, Encoding.UTF8.GetBytes(Pick(Phrases))); break;
                case 0: bytes.Insert(at, (byte)random.Next(256)); break;
                case 1: bytes.RemoveRange(at, bytes.Count - at); break;
                case 2 or 3: bytes.RemoveRange(at, length); break;
                case 4 or 5: bytes.InsertRange(random.Next(bytes.Count + 1), bytes.GetRange(at, length)); break;
                default: bytes.InsertRange(at, Encoding.UTF8.GetBytes(Pick(Pieces))); break;
            }
        }
        return [.. bytes];

        string Pick(string[] texts) => texts[random.Next(texts.Length)];
    }
}
