using PascalMinus.Runtime;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>The names that a host application adds to the predeclared ones. They are asked for in lower case.</summary>
internal interface IHostScope
{
    IEnumerable<string> Names { get; }

    /// <summary>The host's clock and time zone, by the names of their methods in <see cref="HostClock"/>.</summary>
    NativeRoutine Clock(string method);

    Symbol? Find(string name);
}
