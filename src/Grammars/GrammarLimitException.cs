using PascalMinus.Text;

namespace PascalMinus.Grammars;

/// <summary>A grammar or a sentence needs more than one of the <see cref="GrammarLimits"/> allows.</summary>
internal sealed class GrammarLimitException(long limit, string unit) : Exception(GrammarMessages.OverLimit(limit, unit).Text)
{
    public Message Reason => GrammarMessages.OverLimit(limit, unit);
}
