using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Loads places in the source, in the form that the runtime takes.</summary>
internal sealed class SiteWriter(IlWriter il, SourceText source)
{
    public void Load(TextSpan span)
    {
        (int line, int column) = source.Locate(span.Start);
        il.Int64(span.Length == 0 ? 0 : (long)Sites.Pack(line, column, span.Length));
    }

    /// <summary>Calls a method of the runtime whose last parameter is the site of a possible fault.</summary>
    public void Call(TextSpan span, Type owner, string name)
    {
        Load(span);
        il.Call(owner, name);
    }
}
