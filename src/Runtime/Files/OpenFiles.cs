namespace PascalMinus.Runtime;

/// <summary>The named files that a run has open. Temporary ones need no closing, and go with their variables.</summary>
internal sealed class OpenFiles
{
    // Replaced and never changed, so that a signal's handler can go through it.
    private volatile PascalFile[] files = [];

    public PascalFile[] All => files;

    public void Add(PascalFile file) => files = [.. files, file];

    public void Remove(PascalFile file)
    {
        files = Array.FindAll(files, other => other != file);
        ForgetContents();
    }

    /// <summary>Has the files drop what they have read ahead, since others may have changed it.</summary>
    public void ForgetContents()
    {
        foreach (PascalFile file in files)
            file.Forget();
    }

    public void WriteThrough()
    {
        foreach (PascalFile file in files)
            file.WriteThrough(Site.None);
    }

    /// <summary>The last comes first. One that fails is no longer open, so another call goes on with the rest.</summary>
    public void Shut()
    {
        while (files.Length > 0)
            files[^1].Shut(Site.None);
    }
}
