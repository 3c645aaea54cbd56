using System.CommandLine;
using System.Globalization;

namespace PascalMinus.Cli.Compiling;

internal sealed class EvalCommand(Terminal terminal) : ICommand
{
    public Command Describe()
    {
        var words = new Argument<string[]>("expression")
        {
            Description = "An expression of the extended dialect.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("eval", "Print the value of an expression.") { words };
        command.SetAction(line => Evaluate(string.Join(' ', line.GetRequiredValue(words))));
        return command;
    }

    private static string Show(object value) => value switch
    {
        true => "TRUE",
        false => "FALSE",
        DateTime { TimeOfDay.Ticks: 0 } day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime moment => moment.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => string.Create(CultureInfo.InvariantCulture, $"{value}"),
    };

    private int Evaluate(string expression)
    {
        try
        {
            terminal.Out.WriteLine(Show(new PascalEngine().Evaluate<object>(expression)));
            return ExitCode.Success;
        }
        catch (PascalCompileException e)
        {
            terminal.Report(e.Diagnostics);
            return ExitCode.Errors;
        }
        catch (PascalRuntimeException fault)
        {
            terminal.Error.Write(fault.Render("expression", expression));
            return ExitCode.Fault;
        }
    }
}
