using System.CommandLine;
using PascalMinus.Analyzer;
using PascalMinus.Automata;
using PascalMinus.Automata.Minimization;
using PascalMinus.Automata.Proof;
using PascalMinus.Text;

namespace PascalMinus.Cli.Analyzers;

/// <summary><c>pmc analyzer</c>: the prover and the minimizer, on the shipped analyzer or on flowchart files.</summary>
internal sealed class AnalyzerCommand(Terminal terminal) : ICommand
{
    private const string Description =
        "Prove, print, compare and minimize analyzers. An analyzer is a stack machine that reads symbols and calls routines "
        + "as its flowchart says; the compiler checks your program with one.";

    public Command Describe() => new("analyzer", Description) { Verify(), Stats(), Show(), Equiv(), Minimize() };

    private static Argument<string?> OptionalFile() =>
        new("FILE") { Description = "A flowchart file. The default is the shipped analyzer.", Arity = ArgumentArity.ZeroOrOne };

    private static Argument<string> File(string name) => new(name) { Description = "A flowchart file." };

    private static Option<long> Budget()
    {
        var budget = new Option<long>("--budget")
        {
            Description = "The steps that the exact search may take; 0 is greedy.",
            DefaultValueFactory = _ => Minimizer.DefaultBudget,
        };
        budget.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] }])
                result.AddError("The budget cannot be negative.");
        });
        return budget;
    }

    private Command Verify()
    {
        var command = new Command("verify", "Prove afresh that the shipped analyzer is equivalent to the reference.");
        command.SetAction(_ => WithCharts([], _ =>
        {
            ProvedAnalyzer proved = ShippedAnalyzer.Prove();
            terminal.Out.WriteLine(
                $"proved: the shipped analyzer is equivalent to the reference on all inputs ({proved.Summaries} summaries)");
            return ExitCode.Success;
        }));
        return command;
    }

    private Command Stats()
    {
        (Argument<string?> file, Option<long> budget) = (OptionalFile(), Budget());
        var command =
            new Command("stats", "Count nodes, LOOKs, WRITEs and table bytes before and after minimization.") { file, budget };
        command.SetAction(parsed => WithCharts([parsed.GetValue(file)], charts =>
        {
            if (charts is [Flowchart chart])
            {
                var proved = ProvedAnalyzer.Make(chart, budget: parsed.GetValue(budget));
                Statistics.Write(terminal.Out, Table.Encode(chart), proved.Table, proved.Minimized);
            }
            else
            {
                Statistics.Write(
                    terminal.Out, ShippedAnalyzer.BuildReferenceTable(), ShippedAnalyzer.Table, ShippedAnalyzer.Describe());
            }
            return ExitCode.Success;
        }));
        return command;
    }

    private Command Show()
    {
        Argument<string?> file = OptionalFile();
        var format =
            new Option<string>("--format") { Description = "Text, or DOT for Graphviz.", DefaultValueFactory = _ => "text" };
        format.AcceptOnlyFromAmong("text", "dot");
        var reference = new Option<bool>("--reference") { Description = "Print the reference analyzer, not the shipped one." };
        var command = new Command("show", "Print a flowchart.") { file, format, reference };
        command.Validators.Add(result =>
        {
            if (result.GetResult(file)?.Tokens.Count > 0 && result.GetResult(reference) is { Implicit: false })
                result.AddError("Give either a file or --reference.");
        });
        command.SetAction(parsed => WithCharts([parsed.GetValue(file)], charts =>
        {
            Flowchart chart = charts.FirstOrDefault()
                ?? (parsed.GetValue(reference) ? ShippedAnalyzer.BuildReference() : ShippedAnalyzer.Table.Decode());
            if (parsed.GetValue(format) == "dot")
                FlowchartWriter.WriteDot(chart, terminal.Out);
            else
                FlowchartWriter.WriteText(chart, terminal.Out);
            return ExitCode.Success;
        }));
        return command;
    }

    private Command Equiv()
    {
        (Argument<string> a, Argument<string> b) = (File("A"), File("B"));
        var command =
            new Command("equiv", "Prove two analyzers equivalent, or give a shortest input on which they differ.") { a, b };
        command.SetAction(parsed => WithCharts([parsed.GetValue(a), parsed.GetValue(b)], charts =>
        {
            Difference? difference = Prover.Compare(charts[0], charts[1]).Difference;
            terminal.Out.Write(difference is null
                ? "equivalent\n"
                : $"different\n{difference.Render(parsed.GetRequiredValue(a), parsed.GetRequiredValue(b))}");
            return difference is null ? ExitCode.Success : ExitCode.Errors;
        }));
        return command;
    }

    private Command Minimize()
    {
        (Argument<string> file, Option<long> budget) = (File("FILE"), Budget());
        var command = new Command("minimize", "Print the minimized flowchart, once it is proved equivalent.") { file, budget };
        command.SetAction(parsed => WithCharts([parsed.GetValue(file)], charts =>
        {
            Minimized minimized = ProvedAnalyzer.Make(charts[0], budget: parsed.GetValue(budget)).Minimized;
            FlowchartWriter.WriteText(minimized.Chart, terminal.Out);
            terminal.Out.Flush();
            terminal.Error.WriteLine(
                $"{charts[0].Nodes.Count} nodes to {minimized.Chart.Nodes.Count}, proved; {minimized.Method}");
            if (minimized.Chart.Nodes.Count > charts[0].Nodes.Count)
                terminal.Error.WriteLine("note: rejecting at once and looking as little as possible come before size");
            return ExitCode.Success;
        }));
        return command;
    }

    /// <summary>
    /// Reads the files that were given, reporting the errors of all of them, and then acts on their flowcharts.
    /// </summary>
    private int WithCharts(string?[] paths, Func<List<Flowchart>, int> act)
    {
        int code = ExitCode.Success;
        List<Flowchart> charts = [];
        foreach (string path in paths.OfType<string>())
        {
            if (terminal.ReadFile(path) is not { } source)
            {
                code = ExitCode.Usage;
                continue;
            }
            var diagnostics = new DiagnosticBag(source);
            if (FlowchartReader.Read(diagnostics) is { } chart)
                charts.Add(chart);
            else
                code = Math.Max(code, ExitCode.Errors);
            terminal.Report(diagnostics.ToList());
        }

        try
        {
            return code == ExitCode.Success ? act(charts) : code;
        }
        catch (Exception e) when (e is LimitException or ProofFailedException)
        {
            terminal.Error.WriteLine($"pmc: {e.Message.TrimEnd()}");
            return e is LimitException ? ExitCode.Usage : ExitCode.CompilerBug;
        }
    }
}
