using PascalMinus.Analyzer.Symbols;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Finds the units that a source uses, and has their interfaces analyzed.</summary>
internal interface IUnitLoader
{
    /// <summary>Null if there is no such file. A unit whose interface is still being read has no exports yet.</summary>
    /// <param name="name">The unit's name.</param>
    /// <param name="path">The file, if the <c>uses</c> clause gives one.</param>
    /// <param name="at">The name in that clause.</param>
    UnitSymbol? Load(string name, string? path, TextSpan at);
}
