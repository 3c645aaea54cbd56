using static PascalMinus.Runtime.FormatArgument;

namespace PascalMinus.Runtime;

/// <summary><c>format</c>, whose pattern holds specifiers of the form <c>%[index:][-][width][.precision]letter</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Formats
{
    public static PascalString Format(ReadOnlySpan<char> pattern, ReadOnlySpan<FormatArgument> arguments, Run? run, Site site) =>
        new Formatter(pattern, arguments, run, site).Format();

    private ref struct Formatter(ReadOnlySpan<char> pattern, ReadOnlySpan<FormatArgument> arguments, Run? run, Site site)
    {
        private readonly ReadOnlySpan<char> pattern = pattern;
        private readonly ReadOnlySpan<FormatArgument> arguments = arguments;
        private int at;
        private long next;

        public PascalString Format()
        {
            var result = new TextBuilder(run, site);
            while (pattern[at..].IndexOf('%') is >= 0 and int plain)
            {
                result.Add(pattern.Slice(at, plain));
                at += plain + 1;
                AddSpecified(result);
            }
            return result.Add(pattern[at..]).Result;
        }

        private void AddSpecified(TextBuilder result)
        {
            long? width = TakeNumber();
            if (Take(':'))
                (next, width) = (width ?? 0, TakeNumber());
            bool toLeft = Take('-');
            width = TakeNumber() ?? width;
            long? precision = Take('.') ? TakeNumber() ?? 0 : null;

            var field = new TextBuilder(run, site);
            if (at < pattern.Length)
                AddValue(field, Strings.LowerCase(pattern[at++]), precision);
            long blanks = Math.Abs(width ?? 0) - field.Result.Length;
            result.Add(' ', toLeft ? 0 : blanks).Add(field.Result.Span).Add(' ', toLeft ? blanks : 0);
        }

        // As in Free Pascal, any other letter gives nothing.
        private void AddValue(TextBuilder field, char letter, long? precision)
        {
            switch (letter)
            {
                case '%':
                    field.Add('%');
                    break;
                case 's':
                    ReadOnlySpan<char> text = TakeArgument("a string").Text.Span;
                    field.Add(precision >= 0 && precision < text.Length ? text[..(int)precision] : text);
                    break;
                case 'd' or 'u' or 'x':
                    FormatArgument integer = TakeArgument("an integer");
                    bool negative = letter == 'd' && integer.Signed < 0 && integer.Kind != ArgumentKind.Unsigned;
                    ulong magnitude = negative ? IntegerLayout.Magnitude(integer.Signed) : integer.Unsigned;
                    NumberBases.Add(field.Add(negative ? "-" : ""), magnitude, letter == 'x' ? 16u : 10u, precision ?? 0);
                    break;
                case 'e' or 'f' or 'g' or 'n' or 'm':
                    var real = new DecimalReal(Reals.Finite(TakeArgument("a real").Real, site));
                    RealFormats.Add(field, real, letter, precision is >= 0 ? precision.Value : letter is 'e' or 'g' ? 17 : 2, 3);
                    break;
            }
        }

        private long? TakeNumber()
        {
            if (Take('*'))
                return Math.Clamp(TakeArgument("an integer").Signed, -int.MaxValue, int.MaxValue);
            long? number = null;
            for (; at < pattern.Length && char.IsAsciiDigit(pattern[at]); at++)
                number = Math.Min(((number ?? 0) * 10) + pattern[at] - '0', int.MaxValue);
            return number;
        }

        private bool Take(char c)
        {
            bool isNext = pattern[at..].StartsWith(c);
            at += isNext ? 1 : 0;
            return isNext;
        }

        private FormatArgument TakeArgument(string wanted)
        {
            bool exists = next >= 0 && next < arguments.Length;
            string found = exists ? arguments[(int)next].Description : "missing";
            return found == wanted ? arguments[(int)next++] : throw Faults.BadFormat(pattern, next + 1, wanted, found, site);
        }
    }
}
