using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Loads places in the source, in the form that the runtime takes.</summary>
internal sealed class SiteWriter(IlWriter il, SourceTable sources)
{
    public void Load(TextSpan span) => il.Int64((long)sources.SiteOf(span));

    /// <summary>Calls a method of the runtime whose last parameter is the site of a possible fault.</summary>
    public void Call(TextSpan span, Type owner, string name)
    {
        Load(span);
        il.Call(owner, name);
    }
}
