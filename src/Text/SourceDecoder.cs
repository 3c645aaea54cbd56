using System.Text;
using System.Text.Unicode;

namespace PascalMinus.Text;

/// <summary>Turns the bytes of a file into text, however an editor saved it.</summary>
internal static class SourceDecoder
{
    private const int Windows1252 = 1252;
    private const char ControlZ = '\x1A';

    /// <summary>A byte-order mark decides first, then the named encoding, then the bytes themselves.</summary>
    public static SourceText Decode(string path, ReadOnlySpan<byte> bytes, Encoding? named = null)
    {
        Encoding? known = Marked(bytes) ?? named ?? Recognized(bytes);
        Encoding encoding = known ?? CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
        string text = encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd(ControlZ);
        return new SourceText(path, text) { EncodingWasGuessed = known is null, Bytes = bytes.ToArray() };
    }

    /// <summary>The encoding with a name such as <c>windows-1251</c> or a number such as <c>866</c>, if there is one.</summary>
    public static Encoding? FindEncoding(string name)
    {
        string digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return ushort.TryParse(digits, out ushort page) && page > 0
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // A program opens with an ASCII character, so UTF-16 without a mark shows itself by a zero byte.
    private static Encoding? Recognized(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };
}
