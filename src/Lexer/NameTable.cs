using System.Numerics;

namespace PascalMinus.Lexer;

/// <summary>Numbers the words of a compilation in the order of their first use. It ignores case, and makes no strings.</summary>
internal sealed class NameTable
{
    // String hashes differ from process to process, so no text can be prepared whose names all collide.
    private static readonly ulong Seed = (ulong)nameof(NameTable).GetHashCode(StringComparison.Ordinal);

    private Entry[] entries = new Entry[8];

    // Open addressing, at most half full. A slot holds a number plus one, or zero.
    private int[] slots = new int[16];

    public int Count { get; private set; }

    /// <summary>The word in lower case.</summary>
    public string TextOf(int number)
    {
        ref Entry entry = ref entries[number];
        return entry.Text ??= entry.Word.ToString().ToLowerInvariant();
    }

    /// <summary>The number of a word, or -1.</summary>
    public int Find(ReadOnlySpan<char> word) => slots[SlotOf(word, Hash(word))] - 1;

    /// <summary>The number of the word at a place in a text. A new word gets <see cref="Count"/>.</summary>
    public int Intern(string text, int start, int length)
    {
        ReadOnlySpan<char> word = text.AsSpan(start, length);
        int hash = Hash(word);
        int slot = SlotOf(word, hash);
        if (slots[slot] != 0)
            return slots[slot] - 1;

        entries[Count] = new Entry { Source = text, Start = start, Length = length, Hash = hash };
        slots[slot] = ++Count;
        if (Count == entries.Length)
            Grow();
        return Count - 1;
    }

    private int SlotOf(ReadOnlySpan<char> word, int hash)
    {
        int mask = slots.Length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0 && !Matches(in entries[slots[slot] - 1], word, hash))
            slot = (slot + 1) & mask;
        return slot;
    }

    private static bool Matches(in Entry entry, ReadOnlySpan<char> word, int hash)
    {
        if (entry.Hash != hash || entry.Length != word.Length)
            return false;
        ReadOnlySpan<char> known = entry.Word;
        for (int i = 0; i < word.Length; i++)
        {
            if (Fold(word[i]) != Fold(known[i]))
                return false;
        }
        return true;
    }

    private void Grow()
    {
        var larger = new Entry[Count * 2];
        Array.Copy(entries, larger, Count);
        entries = larger;
        slots = new int[Count * 4];
        for (int number = 0; number < Count; number++)
        {
            ref Entry entry = ref entries[number];
            slots[SlotOf(entry.Word, entry.Hash)] = number + 1;
        }
    }

    private static int Hash(ReadOnlySpan<char> word)
    {
        ulong hash = Seed;
        foreach (char c in word)
            hash = BitOperations.RotateLeft((hash ^ Fold(c)) * 0x9E3779B97F4A7C15, 29);
        return (int)hash;
    }

    // By way of the capital, since a letter such as sigma has two small forms.
    private static uint Fold(char c) =>
        char.IsAscii(c) ? (char.IsAsciiLetterUpper(c) ? c | 0x20u : c) : char.ToLowerInvariant(char.ToUpperInvariant(c));

    private struct Entry
    {
        public string Source;
        public int Start;
        public int Length;
        public int Hash;
        public string? Text;

        public readonly ReadOnlySpan<char> Word => Source.AsSpan(Start, Length);
    }
}
