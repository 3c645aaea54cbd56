namespace PascalMinus.Text;

/// <summary>An entry of a message catalogue: what to say, without the place.</summary>
internal readonly record struct Message(int Number, DiagnosticSeverity Severity, string Text)
{
    public static Message Error(int number, string text) => new(number, DiagnosticSeverity.Error, text);

    public static Message Warning(int number, string text) => new(number, DiagnosticSeverity.Warning, text);
}
