using System.Diagnostics;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Data;

/// <summary>The shapes of data as a schema declares them.</summary>
internal sealed class DeclaredShapes(HostTypes types)
{
    public DataRecordType RecordOf(DataSchema schema, string path) => new(
        path,
        schema.Members.Keys,
        name => Of(schema.Members[name], DataRecordType.Join(path, name)),
        () => DataShape.Unusable("is not a member of its record, which is not declared as a dictionary"),
        types);

    private DataShape Of(Declaration declaration, string path) => declaration switch
    {
        RecordDeclaration record => DataShape.Of(RecordOf(record.Schema, path)),
        ListDeclaration list => Of(list.Element, $"{path}[]").List(types),
        DictionaryDeclaration dictionary => DictionaryOf(Of(dictionary.Value, $"{path}[]"), path),
        ValueDeclaration value => Of(value.Type, value.IsOptional, path),
        _ => throw new UnreachableException(),
    } with
    { IsOptional = declaration.IsOptional };

    // .NET's own collections stand for any list or dictionary, so that JSON can supply one.
    private DataShape Of(Type type, bool mayBeNull, string path) => types.Map(type) switch
    {
        _ when !type.IsArray && !HostTypes.IsOfFramework(type) => DataShape.Of(type, mayBeNull, types),
        HostDictionaryType { ClrOfElement.GenericTypeArguments: [var key, var value] } when key == typeof(string) =>
            DictionaryOf(Of(value, mayBeNull: false, $"{path}[]"), path),
        HostListType list and not HostDictionaryType => Of(list.ClrOfElement, mayBeNull: false, $"{path}[]").List(types),
        _ => DataShape.Of(type, mayBeNull, types),
    };

    private DataShape DictionaryOf(DataShape value, string path) =>
        DataShape.Of(new DataRecordType(path, [], _ => value, () => value, types));
}
