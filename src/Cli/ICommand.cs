using System.CommandLine;

namespace PascalMinus.Cli;

/// <summary>One subcommand of <c>pmc</c>.</summary>
internal interface ICommand
{
    Command Describe();
}
