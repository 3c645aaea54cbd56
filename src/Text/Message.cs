namespace PascalMinus.Text;

/// <summary>An entry of a message catalogue: what to say, without the place.</summary>
internal readonly record struct Message(int Number, DiagnosticSeverity Severity, string Text)
{
    /// <summary>The edits that follow the message's advice, if it gives any that a program can follow.</summary>
    public TextEdit[]? Cure { get; private init; }

    public static Message Error(int number, string text) => new(number, DiagnosticSeverity.Error, text);

    public static Message Warning(int number, string text) => new(number, DiagnosticSeverity.Warning, text);

    public Message WithCure(params TextEdit[] edits) => this with { Cure = edits };

    /// <summary>The message with its cure moved, from offsets to positions or back.</summary>
    public Message Shifted(int distance) =>
        Cure is null ? this : WithCure(Array.ConvertAll(Cure, edit => edit.Shifted(distance)));
}
