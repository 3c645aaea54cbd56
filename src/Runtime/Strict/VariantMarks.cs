namespace PascalMinus.Runtime;

/// <summary>
/// The <see cref="Marks"/> of a record's variant part start with two more: the number of the active variant, and whether
/// <c>new</c> has fixed it. Then come the marks of each variant in turn.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class VariantMarks
{
    internal const int Header = 2;

    // A part that is filled with a reason for being unset has no active variant, and one that is filled as set has any.
    private const int FirstNumber = 16;
    private const int Any = (int)ValueMark.Set;
    private const byte Fixed = Any - 1;

    /// <summary>For ISO Pascal, where a change of variant leaves the fields without values.</summary>
    public static void Select(ref byte part, long count, int variant, Site site)
    {
        int active = (int)Marks.Get(ref part, 0);
        if (active == variant)
            return;
        if ((byte)Marks.Get(ref part, 1) == Fixed)
            throw Faults.FixedVariant(site);
        if (active is >= FirstNumber and not Any)
            Marks.Fill(ref Marks.At(ref part, Header), count - Header, ValueMark.VariantChanged);
        Marks.Put(ref part, 0, (ValueMark)variant);
    }

    /// <summary>It is a fault if another variant is active or, unless none may be, if this one is not.</summary>
    public static void Require(ref byte part, int variant, bool mayBeNone, string field, Site site)
    {
        int active = (int)Marks.Get(ref part, 0);
        if (active != variant && active != Any && !(mayBeNone && active < FirstNumber))
            throw Faults.InactiveVariant(field, site);
    }

    public static void RequireForDispose(ref byte part, int variant, Site site)
    {
        if ((int)Marks.Get(ref part, 0) is var active && active != variant && active != Any)
            throw Faults.WrongDisposeTags(site);
    }

    public static void Fix(ref byte part, int variant)
    {
        Marks.Put(ref part, 0, (ValueMark)variant);
        Marks.Put(ref part, 1, (ValueMark)Fixed);
    }

    /// <summary>For the other dialects, where variants share their memory: writing to one sets all the others.</summary>
    public static void Overlay(ref byte part, long count, int variant, long start, long end)
    {
        int active = (int)Marks.Get(ref part, 0);
        if (active == variant || active == Any)
            return;
        if (active >= FirstNumber)
        {
            Marks.Fill(ref part, count, ValueMark.Set);
            return;
        }
        Marks.Fill(ref part, start, ValueMark.Set);
        Marks.Fill(ref Marks.At(ref part, end), count - end, ValueMark.Set);
        Marks.Put(ref part, 0, (ValueMark)variant);
    }

    /// <summary>The number for the variant at a place in its part. Of hundreds, some share one, and so count as one.</summary>
    internal static int NumberOf(int index) => FirstNumber + (index % (Fixed - FirstNumber));
}
