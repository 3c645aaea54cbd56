using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// File variables and their buffers. A typed file's buffer is decoded from its bytes when it is first used.
/// <code>
/// f^       =>   let t = TypedFile.Of(ref f); if TypedFile.Load(t) { decode buffer(t) }; buffer(t)
/// put(f)   =>   TypedFile.BeginPut(t); encode buffer(t); TypedFile.EndPut(t)
/// </code>
/// </summary>
internal sealed class FileLowering(ITreeLowerer lowerer, RuntimeCalls runtime)
{
    public IrExpression Standard(StandardFile file) => runtime.FieldOfRun(file.Stream switch
    {
        StandardStream.Input => nameof(Run.Input),
        StandardStream.Output => nameof(Run.Output),
        _ => nameof(Run.ErrorOutput),
    });

    /// <summary>A file variable is null until its first use, so that arrays and records of files need no construction.</summary>
    public IrExpression Open(Access file)
    {
        if (file is StandardFile standard)
            return Standard(standard);
        IrExpression slot = Ir.Lend(lowerer.LowerPlace(file, Purpose.Write));
        return file.Type is FileType { IsText: false } type
            ? runtime.Call(default, typeof(TypedFile), nameof(TypedFile.Of), slot, new IrInteger(type.Component.StoredSize))
            : runtime.Call(default, typeof(TextFile), nameof(TextFile.Of), slot);
    }

    public IrExpression Buffer(FileBuffer buffer)
    {
        IrExpression file = lowerer.Lower(buffer.File);
        if (buffer.File.Type == FileType.Text)
            return new IrIndirect(runtime.Call(buffer.Span, typeof(TextFile), nameof(TextFile.Buffer), file));
        var spiller = new Spiller();
        return spiller.Then(Loaded(spiller.Spill(file), buffer.Type, nameof(TypedFile.Load), buffer.Span));
    }

    /// <summary>The buffer of a typed file, after a method of the file has fetched the component if that was due.</summary>
    public IrExpression Loaded(IrExpression file, PascalType component, string load, TextSpan span)
    {
        var decode =
            new IrIf(runtime.Call(span, typeof(TypedFile), load, file), Transcode(file, component, isEncoding: false, span));
        return new IrSequence([decode], new IrBuffer(file, component, span));
    }

    /// <summary>Writes the buffer of a typed file, after a method of the file has made sure that it may.</summary>
    public IrStatement Put(IrExpression file, PascalType component, string begin, TextSpan span) => new IrBlock(
    [
        new IrEvaluate(runtime.Call(span, typeof(TypedFile), begin, file)),
        Transcode(file, component, isEncoding: true, span),
        new IrEvaluate(runtime.Call(span, typeof(TypedFile), nameof(TypedFile.EndPut), file)),
    ]);

    private static IrTranscode Transcode(IrExpression file, PascalType component, bool isEncoding, TextSpan span) =>
        new(
            new IrBuffer(file, component, span),
            RuntimeCalls.FieldOf(file, typeof(TypedFile), nameof(TypedFile.Component)),
            isEncoding);
}
