using PascalMinus.Analyzer.Symbols;
using PascalMinus.Editing;
using PascalMinus.LanguageServer.Protocol;
using PascalMinus.Text;
using StreamJsonRpc;

namespace PascalMinus.LanguageServer;

/// <summary>The requests about a document. One that is not open has no answers.</summary>
internal sealed class Queries(Documents documents)
{
    private const int RequestFailed = -32803;

    private Workspace Workspace => documents.Workspace;

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Hover? Hover(PositionParams request)
    {
        if (NameAt(request) is not var (model, symbol, range))
            return null;
        bool hasComment = symbol.Span.Length > 0 && Descriptions.KindOf(symbol) != NameKind.Parameter;
        string comment = hasComment ? Descriptions.CommentOn(model.PassageOf(symbol.Span)) : "";
        return new Hover(new Markup($"```pascal\n{Descriptions.Full(symbol, model.Sources)}\n```\n{comment}".TrimEnd()), range);
    }

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public Location? Definition(PositionParams request) =>
        NameAt(request) is var (model, symbol, _) ? LocationOf(model, model.DefinitionOf(symbol)) : null;

    [JsonRpcMethod("textDocument/declaration", UseSingleObjectParameterDeserialization = true)]
    public Location? Declaration(PositionParams request) =>
        NameAt(request) is var (model, symbol, _) ? LocationOf(model, symbol.Span) : null;

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public Location[] References(PositionParams request)
    {
        if (NameAt(request) is not var (model, symbol, _))
            return [];
        Identity identity = model.IdentityOf(symbol);
        IEnumerable<Location> all =
            Workspace.PassagesOf(Workspace.UsersOf(model, identity, [symbol.Name]), identity).Select(documents.LocationOf);
        Location?[] headings = [LocationOf(model, symbol.Span), LocationOf(model, model.DefinitionOf(symbol))];
        return [.. all.Where(place => request.Context is not { IncludeDeclaration: false } || !headings.Contains(place))];
    }

    [JsonRpcMethod("textDocument/documentHighlight", UseSingleObjectParameterDeserialization = true)]
    public Highlight[] Highlights(PositionParams request) => NameAt(request) is not var (model, symbol, _) ? [] :
    [
        .. Workspace.PassagesOf([model], model.IdentityOf(symbol)).Select(documents.LocationOf)
            .Where(place => place.Uri == request.TextDocument.Uri).Select(place => new Highlight(place.Range)),
    ];

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public LineRange? PrepareRename(PositionParams request) =>
        NameAt(request) is not var (_, symbol, range) ? null : Refusable(() =>
    {
        Renaming.RequireRenamable(symbol);
        return range;
    });

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public WorkspaceEdit? Rename(PositionParams request)
    {
        if (NameAt(request) is not var (model, symbol, _))
            return null;
        string name = request.NewName ?? "";
        return new WorkspaceEdit(Refusable(() => Renaming.Rename(Workspace, model, symbol, name))
            .Select(documents.LocationOf).GroupBy(place => place.Uri, place => new RangeEdit(place.Range, name))
            .ToDictionary(file => file.Key, file => file.ToArray()));
    }

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public CompletionItem[] Completion(PositionParams request)
    {
        if (Find(request.TextDocument) is not { } text)
            return [];
        var found =
            Completions.At(text.Module, text.PositionOf(request.Position), () => Workspace.UnitsNear(text.File.Source.Path));

        // The editor asks after every period, also in 1..9.
        return request.Context?.TriggerCharacter is not null && !found.AreMembers ? [] :
        [
            .. found.Candidates.Select((candidate, rank) => new CompletionItem(
                candidate.Text,
                Kinds.OfCompletion(Descriptions.KindOf(candidate.Symbol)),
                candidate.Symbol is null ? null : Descriptions.Brief(candidate.Symbol, text.Model.Sources),
                $"{rank:D6}")),
        ];
    }

    [JsonRpcMethod("textDocument/signatureHelp", UseSingleObjectParameterDeserialization = true)]
    public SignatureHelp? SignatureHelp(PositionParams request)
    {
        OpenText? text = Find(request.TextDocument);
        if (text is null || OpenCall.At(text.Module, text.PositionOf(request.Position)) is not { } call)
            return null;
        SignatureInformation[] forms =
        [
            .. call.Forms.Select(form => new SignatureInformation(
                form.ToString(),
                [.. form.Parameters.Select((_, i) => new ParameterInformation([form.SpanOf(i).Start, form.SpanOf(i).End]))],
                form.Repeats ? Math.Min(call.Argument, form.Parameters.Length - 1) : call.Argument)),
        ];
        return new SignatureHelp(forms, call.Likeliest, forms[call.Likeliest].ActiveParameter);
    }

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public DocumentSymbol[] Outline(DocumentParams request) =>
        Find(request.TextDocument) is { } text ? Symbols(text, new Outline(text.Model, text.Module, text.File).Items()) : [];

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public CodeAction[] QuickFixes(RangeParams request)
    {
        if (Find(request.TextDocument) is not { Model: var model, File.Source: var source })
            return [];
        return
        [
            .. from diagnostic in model.Diagnostics
               where diagnostic.Source.Path == source.Path && diagnostic.Cure.Count > 0
               let problem = Publisher.ProblemOf(diagnostic)
               where problem.Range.Start.Line <= request.Range.End.Line && request.Range.Start.Line <= problem.Range.End.Line
               let edits = diagnostic.Cure.Select(edit => new RangeEdit(LineRange.Of(source, edit.Span), edit.Text))
               let change = new WorkspaceEdit(new() { [request.TextDocument.Uri] = [.. edits] })
               select new CodeAction(TitleOf(diagnostic), [problem], change),
        ];
    }

    private static string TitleOf(Diagnostic diagnostic) => diagnostic.Cure switch
    {
        [var edit] when !edit.Text.Contains('\n') && diagnostic.Source[edit.Span].Trim() is { Length: < 30 } old =>
            (old.IsEmpty, edit.Text.Trim()) switch
            {
                (true, var text) => $"Insert '{text}'",
                (false, "") => $"Remove '{old}'",
                (false, var text) => $"Change '{old}' to '{text}'",
            },
        _ => $"Fix: {diagnostic.Message}",
    };

    private static DocumentSymbol[] Symbols(OpenText text, IEnumerable<OutlineItem> items) =>
    [
        .. items.Select(item => new DocumentSymbol(
            item.Symbol.Name,
            Descriptions.Brief(item.Symbol, text.Model.Sources),
            Kinds.OfSymbol(Descriptions.KindOf(item.Symbol)),
            LineRange.Of(text.File.Source, item.Whole),
            LineRange.Of(text.File.Source, item.Name),
            Symbols(text, item.Children))),
    ];

    private static T Refusable<T>(Func<T> answer)
    {
        try
        {
            return answer();
        }
        catch (RefusalException e)
        {
            throw new LocalRpcException(e.Message) { ErrorCode = RequestFailed };
        }
    }

    private Location? LocationOf(SourceModel model, TextSpan span) =>
        span.Length == 0 ? null : documents.LocationOf(model.PassageOf(span));

    private OpenText? Find(TextDocument document) =>
        Documents.PathOf(document.Uri) is var path && Workspace.ModelOf(path) is { } model
            && model.Find(path) is var (module, file)
            ? new OpenText(model, module, file)
            : null;

    private (SourceModel Model, Symbol Symbol, LineRange Range)? NameAt(PositionParams request) =>
        Find(request.TextDocument) is { Module: var module } text
        && module.Tokens.NameAt(text.PositionOf(request.Position)) is int token && module.SymbolOf(token) is { } symbol
            ? (text.Model, symbol, LineRange.Of(text.File.Source, text.File.Local(module.Tokens[token].Span)))
            : null;

    private sealed record OpenText(SourceModel Model, ModuleModel Module, SourceFile File)
    {
        public int PositionOf(LinePosition position) => File.Start + position.OffsetIn(File.Source);
    }
}
