using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Security.Cryptography;
using System.Text;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Metadata;

/// <summary>Writes the portable PDB. It holds the source itself and not its folder, so it is the same on every machine.</summary>
internal sealed class SymbolWriter
{
    private const int LastColumn = ushort.MaxValue - 2;
    private static readonly Guid PascalLanguage = new("af046cd2-d0e1-11d2-977c-00a0c9b4d50c");
    private static readonly Guid Sha256 = new("8829d00f-11b8-4213-878b-770e8597ac16");
    private static readonly Guid EmbeddedSource = new("0e8a571b-6926-466e-b4ad-8ab04611f5fe");

    private readonly MetadataBuilder pdb = new();
    private readonly BlobBuilder points = new();
    private readonly SourceTable sources;
    private readonly bool isForDebugger;

    public SymbolWriter(SourceTable sources, bool isForDebugger)
    {
        (this.sources, this.isForDebugger) = (sources, isForDebugger);
        for (int i = 0; i < sources.Files.Count; i++)
        {
            // Loading the system's cryptography would slow down every build.
            byte[] text = isForDebugger ? sources.BytesOf(i) : Encoding.UTF8.GetBytes(sources.Files[i].Text);
            DocumentHandle document = pdb.AddDocument(
                pdb.GetOrAddDocumentName(sources.Files[i].Name),
                isForDebugger ? pdb.GetOrAddGuid(Sha256) : default,
                isForDebugger ? HashOf(text) : default,
                pdb.GetOrAddGuid(PascalLanguage));

            // Four zero bytes say that the text is not compressed.
            byte[] embedded = [0, 0, 0, 0, .. text];
            pdb.AddCustomDebugInformation(document, pdb.GetOrAddGuid(EmbeddedSource), pdb.GetOrAddBlob(embedded));
        }
    }

    /// <summary>Must be called for every method, in order.</summary>
    public void Add(MethodDefinitionHandle method, IlBody body, StandaloneSignatureHandle locals)
    {
        if (body.Points.Length == 0)
        {
            pdb.AddMethodDebugInformation(default, default);
            return;
        }

        // Stepping into a routine goes on past the code that gives its variables their homes.
        AddPoints(isForDebugger && body.Points[0].Offset > 0 ? [default, .. body.Points] : body.Points, locals);
        LocalVariableHandle first = MetadataTokens.LocalVariableHandle(pdb.GetRowCount(TableIndex.LocalVariable) + 1);
        pdb.AddLocalScope(method, default, first, MetadataTokens.LocalConstantHandle(1), 0, body.Code.Length);
        HashSet<string> names = [];
        foreach (Local local in body.Locals)
        {
            // The compiler's own names are in angle brackets. A debug build has the source's names for all that they hold.
            if (local.Name is not null && !(isForDebugger && local.Name.StartsWith('<')) && names.Add(local.Name))
                pdb.AddLocalVariable(LocalVariableAttributes.None, local.Index, pdb.GetOrAddString(local.Name));
        }
    }

    public byte[] Write(MetadataBuilder metadata, MethodDefinitionHandle entry, string fileName, DebugDirectoryBuilder directory)
    {
        var builder = new PortablePdbBuilder(pdb, metadata.GetRowCounts(), entry, AssemblyWriter.ContentId);
        var bytes = new BlobBuilder();
        directory.AddCodeViewEntry(fileName, builder.Serialize(bytes), builder.FormatVersion);
        return bytes.ToArray();
    }

    // The format gives each point as differences from the one before.
    private void AddPoints(SourcePoint[] all, StandaloneSignatureHandle locals)
    {
        points.Clear();
        points.WriteCompressedInteger(MetadataTokens.GetRowNumber(locals));
        (int file, int offset, int line, int column) = (FileOf(Array.Find(all, point => point.Span.Length > 0)), 0, 0, 0);
        bool hasOneFile = Array.TrueForAll(all, point => point.Span.Length == 0 || FileOf(point) == file);
        if (!hasOneFile)
            points.WriteCompressedInteger(file + 1);
        foreach (SourcePoint point in all)
        {
            if (point.Span.Length > 0 && FileOf(point) != file)
            {
                file = FileOf(point);
                points.WriteCompressedInteger(0);
                points.WriteCompressedInteger(file + 1);
            }
            points.WriteCompressedInteger(point.Offset - offset);
            offset = point.Offset;
            if (point.Span.Length == 0)
            {
                points.WriteInt16(0);
                continue;
            }
            (_, int startLine, int startColumn) = sources.Locate(point.Span.Start);
            (_, int endLine, int endColumn) = sources.LocateEnd(point.Span);
            (startColumn, endColumn) = (Math.Min(startColumn, LastColumn - 1), Math.Min(endColumn, LastColumn));
            points.WriteCompressedInteger(endLine - startLine);
            Write(endColumn - startColumn, isSigned: endLine != startLine);
            Write(startLine - line, isSigned: line != 0);
            Write(startColumn - column, isSigned: line != 0);
            (line, column) = (startLine, startColumn);
        }
        pdb.AddMethodDebugInformation(hasOneFile ? MetadataTokens.DocumentHandle(file + 1) : default, pdb.GetOrAddBlob(points));
    }

    private BlobHandle HashOf(byte[] text) => pdb.GetOrAddBlob(SHA256.HashData(text));

    private int FileOf(SourcePoint point) => sources.Locate(point.Span.Start).File;

    private void Write(int value, bool isSigned)
    {
        if (isSigned)
            points.WriteCompressedSignedInteger(value);
        else
            points.WriteCompressedInteger(value);
    }
}
