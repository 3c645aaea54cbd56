using PascalMinus.Analyzer.Tree;

namespace PascalMinus.Analyzer;

/// <summary>A value on the S-track: the token of a stacked node, or the result of a routine.</summary>
internal readonly record struct Cell(int Token, Meaning? Value);
