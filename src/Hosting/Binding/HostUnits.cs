using PascalMinus.Text;

namespace PascalMinus.Binding;

/// <summary>The units that the host has added, as the only files that a script can ask for.</summary>
internal sealed class HostUnits : ISourceResolver
{
    private readonly Dictionary<string, SourceText> files = new(StringComparer.OrdinalIgnoreCase);

    public void Add(UnitRegistration unit)
    {
        string file = $"{unit.Name}.pas";
        if (!files.TryAdd(file, new SourceText(file, unit.Source.TrimStart('\uFEFF'))))
            throw new ArgumentException($"The unit '{unit.Name}' is registered twice.");
    }

    public SourceText? Find(string name, SourceText from) => files.GetValueOrDefault(name);
}
