using System.CommandLine;
using System.Globalization;

namespace PascalMinus.Cli.Compiling;

internal sealed class EvalCommand(Terminal terminal) : ICommand
{
    public Command Describe()
    {
        var words = new Argument<string[]>(
            "expression")
        { Description = "An expression of the extended dialect.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("eval", "Print the value of an expression.") { words };
        command.SetAction(line => Evaluate(string.Join(' ', line.GetRequiredValue(words))));
        return command;
    }

    private int Evaluate(string expression)
    {
        try
        {
            var value = (IConvertible)new PascalEngine().Evaluate<object>(expression);
            terminal.Out.WriteLine(value is bool truth ? truth ? "TRUE" : "FALSE" : value.ToString(CultureInfo.InvariantCulture));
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
