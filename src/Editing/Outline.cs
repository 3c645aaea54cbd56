using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Editing;

/// <summary>A declaration, and those inside it. The spans are offsets in the file.</summary>
internal sealed record OutlineItem(Symbol Symbol, TextSpan Name, TextSpan Whole, IReadOnlyList<OutlineItem> Children);

/// <summary>The declarations of one file, nested as they are written.</summary>
internal sealed class Outline(SourceModel model, ModuleModel module, SourceFile file)
{
    // JSON readers refuse what is nested much more deeply.
    private const int Deepest = 20;

    public List<OutlineItem> Items() => ItemsOf(module.Index.Main.Declared, 1);

    private List<OutlineItem> ItemsOf(IEnumerable<Symbol> symbols, int depth) => depth > Deepest ? [] :
    [
        .. symbols.Where(symbol => symbol is not (Variable { IsParameter: true } or BoundSymbol or StandardFileSymbol))
            .Select(symbol => ItemOf(symbol, depth)).OfType<OutlineItem>().OrderBy(item => item.Name.Start),
    ];

    private OutlineItem? ItemOf(Symbol symbol, int depth)
    {
        RoutineText? block = symbol is Routine routine ? module.Index.Blocks.GetValueOrDefault(routine) : null;
        block = block is not null && IsInFile(block.Name) ? block : null;
        TextSpan name = block?.Name ?? symbol.Span;
        if (!IsInFile(name))
            return null;
        List<OutlineItem> children = symbol switch
        {
            Routine owner => ItemsOf(owner.Declared, depth + 1),
            TypeSymbol { Type: RecordType record } when record.Name == symbol.Name => ItemsOf(record.Fields, depth + 1),
            _ => [],
        };
        TextSpan[] around = block is null ? [] : [module.Tokens[module.Tokens.Before(name.Start)].Span, block.End];
        TextSpan whole = around.Where(IsInFile).Select(file.Local).Concat(children.Select(child => child.Whole))
            .Aggregate(file.Local(name), (all, part) => all.To(part));
        return new OutlineItem(symbol, file.Local(name), whole, children);
    }

    private bool IsInFile(TextSpan span) => span.Length > 0 && model.Sources.FileAt(span.Start) == file;
}
