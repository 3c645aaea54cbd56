using PascalMinus.Text;

namespace PascalMinus.Analyzer.Reporting;

/// <summary>The features that only names and types reveal. The parser gates those that show in the syntax.</summary>
internal static class SemanticFeatures
{
    public static Feature StructuredResult => Extended("a function result of a structured type");

    public static Feature BitwiseOperator => Extended("a logical operator on integers");

    public static Feature Cast => Extended("a type cast");

    public static Feature Concatenation => Extended("joining strings with '+'");

    public static Feature DiscardedResult => Extended("calling a function as a statement");

    public static Feature EnumerationText => Extended("reading or writing an enumeration by name");

    public static Feature LooseControlVariable => Extended("a control variable that is not declared in the same block");

    public static Feature LooseCharArray => Extended("writing an array of char that is not a 'packed array [1..n]'");

    public static Feature LooseStrings => Extended("mixing strings of different lengths or types");

    public static Feature RepeatedHeading => Extended("repeating the heading of a forward routine");

    public static Feature SelectionFromValue => Extended("selecting a part of a value that is not a variable");

    public static Feature SeveralValues => new("reading or writing anything but one integer", Dialect.Iso);

    public static Feature StringInput => Extended("reading a string");

    public static Feature StringLabel => Extended("a string as a case label");

    public static Feature Predeclared(string name, Dialect dialect) => new($"'{name}'", dialect);

    private static Feature Extended(string name) => new(name, Dialect.Extended);
}
