namespace PascalMinus.Runtime;

/// <summary>The components of an open typed file, on disk or in memory.</summary>
internal abstract class ComponentStore
{
    /// <summary>In bytes, as last known. <see cref="Measure"/> brings it up to date.</summary>
    public long Length { get; protected set; }

    /// <summary>Asks the system for the length, which others may have changed.</summary>
    public virtual long Measure(Site site) => Length;

    /// <summary>The component must lie within <see cref="Length"/>.</summary>
    public abstract void Read(long position, Span<byte> component, Site site);

    public abstract void Write(long position, ReadOnlySpan<byte> component, Site site);

    public abstract void SetLength(long length, Site site);
}

/// <summary>A temporary file, which grows under the memory limit.</summary>
internal sealed class MemoryStore(Run run) : ComponentStore
{
    private byte[] bytes = [];

    public override void Read(long position, Span<byte> component, Site site) =>
        At(position, component.Length).CopyTo(component);

    public override void Write(long position, ReadOnlySpan<byte> component, Site site)
    {
        long end = (position + 1) * component.Length;
        if (end > Length)
            SetLength(end, site);
        component.CopyTo(At(position, component.Length));
    }

    public override void SetLength(long length, Site site)
    {
        if (length > Array.MaxLength)
            throw Faults.TooLong("temporary file", length, Array.MaxLength, site);
        if (length > bytes.Length)
        {
            byte[] larger = Allocation.Array<byte>(Allocation.Roomy(length, Array.MaxLength), run, site);
            bytes.CopyTo(larger, 0);
            bytes = larger;
        }
        else if (length < Length)
            bytes.AsSpan((int)length..(int)Length).Clear();
        Length = length;
    }

    private Span<byte> At(long position, int size) => bytes.AsSpan((int)(position * size), size);
}
