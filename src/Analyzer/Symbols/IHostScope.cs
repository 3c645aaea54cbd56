namespace PascalMinus.Analyzer.Symbols;

/// <summary>The names that a host application adds to the predeclared ones. They are asked for in lower case.</summary>
internal interface IHostScope
{
    IEnumerable<string> Names { get; }

    Symbol? Find(string name);
}
