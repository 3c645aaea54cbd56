using System.Reflection;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Metadata;

/// <summary>
/// Makes the <see cref="ProgramMap"/>. It takes the routines and their calls from the program before the passes, which thus need
/// not say what they have inlined or split.
/// </summary>
internal sealed class ProgramMapper
{
    private const string MainBlock = "the main block";

    private readonly SourceTable sources;
    private readonly List<Outline> outlines = [];
    private readonly Dictionary<IrRoutine, Outline> outlineOf = [];
    private readonly List<(IrRoutine Routine, DefinedMethod Method)> methods = [];

    public ProgramMapper(IrProgram lowered, SourceTable sources)
    {
        this.sources = sources;

        // The way in for .NET code is nothing that the source has.
        foreach (IrBody body in lowered.Bodies.Where(body => body.Routine.ClrSignature is null))
        {
            outlines.Add(outlineOf[body.Routine] = new Outline(body, outlines.Count));
            if (lowered.Bodies.Count > 1)
                outlines[^1].Rewrite(body);
        }
    }

    /// <summary>Notes the method of a body as the passes left it. It comes after the method has its hints.</summary>
    public void Add(IrBody body, DefinedMethod method, bool keepsFrames)
    {
        methods.Add((body.Routine, method));
        if (!outlineOf.TryGetValue(body.Routine, out Outline? outline))
            return;
        outline.Framing = keepsFrames ? Framing.Kept : FramingOf(outline, body);
        if (outline.Framing == Framing.Kept)
            method.Hints = (method.Hints & ~MethodImplAttributes.AggressiveInlining) | MethodImplAttributes.NoInlining;
    }

    /// <summary>Comes once the methods have their code and their tokens.</summary>
    public ProgramMap Finish()
    {
        List<SourceCall> calls = [];
        foreach (Outline outline in outlines)
            calls.AddRange(outline.Calls);
        calls.Sort(static (a, b) => a.Span.Start - b.Span.Start);
        List<MappedMethod> mapped = [];
        foreach ((IrRoutine routine, DefinedMethod method) in methods)
        {
            if (routine.ClrSignature is not null)
                continue;
            IrRoutine whole = routine;
            while (!outlineOf.ContainsKey(whole))
                whole = whole.Parent!;
            Outline outline = outlineOf[whole];
            MappedStatement[] statements = StatementsOf(method, outline, calls);
            mapped.Add(new MappedMethod(method.Name, method.Token, outline.Number, whole != routine, statements));
        }
        return new ProgramMap(
            [.. sources.Files],
            [.. outlines.ConvertAll(outline => new MappedRoutine(NameOf(outline.Routine), outline.Framing))],
            Stretches(),
            [.. calls.ConvertAll(call => new MappedCall(sources.SiteOf(call.Span), call.Caller.Number, NumberOf(call.Callee)))],
            [.. mapped]);
    }

    private static Framing FramingOf(Outline written, IrBody body)
    {
        if (written.Calls.Count == 0 || body.Routine.Parent is null)
            return Framing.Inlined;
        var passed = new Outline(body, written.Number);
        passed.Rewrite(body);

        // A loop may have been copied with its calls. Any other gain or loss shows that the recursion itself was rewritten.
        bool hasGained = passed.OwnCalls > Math.Max(1, written.OwnCalls) && !body.Statement.Has(Traits.Loops);
        if (hasGained || passed.OwnCalls < written.OwnCalls)
            return Framing.Merged;

        // The JIT would inline only the outermost call of a recursion, which gains nothing and spoils the count.
        return written.OwnCalls > 0 ? Framing.Kept : Framing.Inlined;
    }

    private static string NameOf(IrRoutine routine) => routine.Level switch
    {
        0 => MainBlock,
        1 => routine.Name,
        _ => $"{NameOf(routine.Parent!)}.{routine.Name}",
    };

    /// <summary>
    /// The routine's own statements that have calls. Those of an inlined routine count as the one that called it.
    /// </summary>
    private static MappedStatement[] StatementsOf(DefinedMethod method, Outline outline, List<SourceCall> calls)
    {
        List<MappedStatement> statements = [];
        foreach (SourcePoint point in outline.Calls.Count == 0 ? [] : method.Body!.Points)
        {
            (int first, int end) = (FirstFrom(point.Span.Start), FirstFrom(point.Span.End));
            if (first < end && calls[first].Caller == outline)
                statements.Add(new MappedStatement(point.Offset, first, end - first));
        }
        return [.. statements];

        int FirstFrom(int position)
        {
            int low = 0;
            for (int high = calls.Count; low < high;)
            {
                int middle = (low + high) / 2;
                (low, high) = calls[middle].Span.Start < position ? (middle + 1, high) : (low, middle);
            }
            return low;
        }
    }

    private int NumberOf(IrRoutine? callee) => callee is null ? MappedCall.Unknown : outlineOf[callee].Number;

    private MappedStretch[] Stretches()
    {
        List<MappedStretch> all = [], changes = [];
        foreach (Outline outline in outlines)
        {
            foreach (TextSpan span in outline.Places)
            {
                // A site within a statement may start where that does and be shorter.
                if (span.Length > 0)
                    all.Add(new MappedStretch(sources.SiteOf(new TextSpan(span.Start, 1)), outline.Number));
            }
        }
        all.Sort(static (a, b) => a.Start == b.Start ? a.Routine - b.Routine : a.Start < b.Start ? -1 : 1);
        foreach (MappedStretch stretch in all)
        {
            if (changes.Count == 0 || changes[^1].Routine != stretch.Routine)
                changes.Add(stretch);
        }
        return [.. changes];
    }

    /// <summary>A call, whose callee is null if a parameter or a variable names it.</summary>
    private sealed record SourceCall(TextSpan Span, Outline Caller, IrRoutine? Callee);

    /// <summary>Where a routine lies in the source, and whom it calls.</summary>
    private sealed class Outline(IrBody body, int number) : IrRewriter
    {
        public IrRoutine Routine => body.Routine;

        public int Number => number;

        /// <summary>A routine that has no method left was inlined everywhere.</summary>
        public Framing Framing { get; set; } = Framing.Inlined;

        /// <summary>Its heading, its variables and its statements.</summary>
        public List<TextSpan> Places { get; } = [body.Routine.Span, .. body.Variables.Select(variable => variable.Span)];

        public List<SourceCall> Calls { get; } = [];

        public int OwnCalls { get; private set; }

        protected override IrStatement Visit(IrStatement statement)
        {
            if (statement.Span.Length > 0)
                Places.Add(statement.Span);
            foreach (IrBranch branch in (statement as IrIf)?.Branches ?? [])
                Places.Add(branch.Span);
            return base.Visit(statement);
        }

        protected override IrExpression Visit(IrExpression expression)
        {
            if (expression is IrCall call)
                Note(call.Span, call.Routine);
            else if (expression is IrIndirectCall indirect)
                Note(indirect.Span, null);
            return expression.HasCall ? base.Visit(expression) : expression;
        }

        private void Note(TextSpan span, IrRoutine? callee)
        {
            // No statement calls a unit's initialization, so the program's first line stands for one.
            if (span.Length > 0)
                Calls.Add(new SourceCall(span == callee?.Span ? new TextSpan(0, 1) : span, this, callee));
            OwnCalls += callee == Routine ? 1 : 0;
        }
    }
}
