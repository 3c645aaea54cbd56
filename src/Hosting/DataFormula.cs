using System.Data;
using System.Text.Json;
using PascalMinus.Formulas;

namespace PascalMinus;

/// <summary>
/// A formula that is compiled against a <see cref="DataSchema"/>. It reads only the values that it needs. One that is missing
/// or has another type is a <see cref="PascalRuntimeException"/> of the kind <see cref="FaultKind.InvalidData"/>.
/// </summary>
public sealed class DataFormula<T>
{
    private readonly TieredFormula<T> formula;

    internal DataFormula(TieredFormula<T> formula) => this.formula = formula;

    /// <summary>Gives the formula's value for a dictionary, which may hold further dictionaries and lists.</summary>
    public T Evaluate(IReadOnlyDictionary<string, object?> values) =>
        formula.Call(values ?? throw new ArgumentNullException(nameof(values)));

    /// <summary>Gives the formula's value for a JSON object.</summary>
    public T Evaluate(JsonElement values) => formula.Call(RequireObject(values));

    /// <summary>Gives the formula's value for a row of a table.</summary>
    public T Evaluate(DataRow values) => formula.Call(values ?? throw new ArgumentNullException(nameof(values)));

    /// <summary>Gives the formula's value for the row that a data reader stands on.</summary>
    public T Evaluate(IDataRecord values) => formula.Call(values ?? throw new ArgumentNullException(nameof(values)));

    internal static JsonElement RequireObject(JsonElement values) => values.ValueKind == JsonValueKind.Object
        ? values
        : throw new ArgumentException($"The values must be a JSON object, not {values.ValueKind}.", nameof(values));
}
