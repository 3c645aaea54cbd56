using System.CommandLine;
using PascalMinus.Codegen;

namespace PascalMinus.Cli.Compiling;

/// <summary>The options that trade a program's speed for help with its bugs.</summary>
internal sealed class DiagnosisOptions
{
    private readonly Option<bool> debug = new("--debug")
    {
        Description = "Do not optimize, so that a debugger can stop anywhere and a fault shows every call.",
    };

    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Stop at the use of a value that was never set. In iso, also at the standard's other errors.",
    };

    public DiagnosisOptions(Command command)
    {
        command.Add(debug);
        command.Add(strict);
    }

    public EmitOptions Apply(EmitOptions options, ParseResult line) =>
        options with { Debugs = line.GetValue(debug), IsStrict = line.GetValue(strict) };
}
