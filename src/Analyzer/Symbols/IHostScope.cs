using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>The names that a host application adds to the predeclared ones. They are asked for in lower case.</summary>
internal interface IHostScope
{
    IEnumerable<string> Names { get; }

    /// <summary>The host's clock and time zone, by the names of their methods in <see cref="HostClock"/>.</summary>
    NativeRoutine Clock(string method);

    /// <summary>The units that the host has added. A script reaches no others.</summary>
    ISourceResolver Units { get; }

    /// <summary>Set once the code calls a routine that returns a task.</summary>
    bool Waits { get; set; }

    Symbol? Find(string name);

    /// <summary>A type of the host's, even if a routine has the same name.</summary>
    TypeSymbol? FindType(string name);
}
