namespace PascalMinus.Runtime;

/// <summary>
/// A file variable, and the built-in routines that apply to any. One without a name is temporary, and lives in memory.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class PascalFile
{
    internal readonly Run Run;

    /// <summary>Only a strict program has one.</summary>
    internal StrictBuffer? Strict;

    // Null unless the file is among the run's open files.
    private string? openPath;

    private protected PascalFile(Run run) => Run = run;

    /// <summary>Null for a temporary file, and empty for the standard streams.</summary>
    internal string? Name { get; private protected set; }

    /// <summary>What a message calls the file.</summary>
    internal virtual string Title => Name is null ? "the temporary file" : Faults.Quote(Name, Faults.LongestName);

    internal abstract bool IsReadable { get; }

    /// <summary>Whether the buffer variable has been reached since the file last moved.</summary>
    internal abstract bool HasBuffer { get; }

    private protected abstract bool IsOpen { get; }

    /// <summary>Whether another variable of the run has the same file open.</summary>
    private protected bool IsShared => Array.Exists(Run.OpenFiles.All, other => other != this && other.openPath == openPath);

    public static void Assign(PascalFile file, ReadOnlySpan<char> name, Site site)
    {
        file.Shut(site);
        file.Name = PascalString.FromSpan(name, file.Run, site).ToString();
    }

    /// <summary>Names a file of the program's heading after an argument, counted from 1, if there are that many.</summary>
    public static void Bind(PascalFile file, long argument)
    {
        if (argument <= Control.ParamCount(file.Run))
            file.Name = Control.ParamStr(argument, file.Run).ToString();
    }

    public static void Reset(PascalFile file, Site site) => file.Reopen(FileMode.Open, site);

    public static void Rewrite(PascalFile file, Site site) => file.Reopen(FileMode.Create, site);

    public static bool Eof(PascalFile file, Site site) => file.AtEnd(site);

    public static void Get(PascalFile file, Site site) => file.Advance(site);

    public static void Flush(PascalFile file, Site site)
    {
        Signals.Guard(file.Run);
        file.Opened(site).WriteThrough(site);
    }

    public static void Close(PascalFile file, Site site) => file.Opened(site).Shut(site);

    public static void Erase(PascalFile file, Site site) => file.Manage("erase", File.Delete, site);

    public static void Rename(PascalFile file, ReadOnlySpan<char> name, Site site)
    {
        string target = name.ToString();
        file.Manage("rename", path => File.Move(path, target, overwrite: true), site);
        file.Name = target;
    }

    public static bool FileExists(ReadOnlySpan<char> name, Run run, Site site) =>
        File.Exists(Permitted(name.ToString(), run, site));

    internal static string Permitted(string name, Run run, Site site) =>
        run.Settings.AllowFiles ? name : throw Faults.FilesNotPermitted(name, site);

    /// <summary>Closes the file if it is open. It ends up closed even when its last output cannot be written.</summary>
    internal void Shut(Site site)
    {
        try
        {
            Release(site);
        }
        finally
        {
            if (openPath is not null)
            {
                openPath = null;
                Run.OpenFiles.Remove(this);
            }
        }
    }

    /// <summary>Hands what has been written to the operating system.</summary>
    internal abstract void WriteThrough(Site site);

    /// <summary>As <see cref="WriteThrough"/>, from another thread. A failure comes as the system's exception.</summary>
    internal abstract void Rescue();

    /// <summary>Comes when others may have changed the file.</summary>
    internal virtual void Forget()
    {
    }

    /// <summary>Comes before another variable of the run opens the same file.</summary>
    private protected virtual void Share(Site site)
    {
    }

    private protected abstract void Open(FileMode mode, Site site);

    private protected abstract void Release(Site site);

    private protected abstract bool AtEnd(Site site);

    private protected abstract void Advance(Site site);

    private protected void Reopen(FileMode mode, Site site)
    {
        Shut(site);
        Open(mode, site);
    }

    private protected Stream OpenStream(FileMode mode, FileAccess access, Site site)
    {
        string path = Permitted(Name!, Run, site);
        Signals.Guard(Run);
        try
        {
            string fullPath = Path.GetFullPath(path);
            foreach (PascalFile other in Run.OpenFiles.All)
            {
                if (other.openPath == fullPath)
                    other.Share(site);
            }
            Stream stream = OpenStream(path, mode, access);
            Run.OpenFiles.Add(this);
            openPath = fullPath;
            return stream;
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Faults.FileSystem(mode == FileMode.Create ? "create" : "open", Title, e, site);
        }
    }

    private static Stream OpenStream(string path, FileMode mode, FileAccess access)
    {
        // Pascal's append, unlike .NET's, does not create the file.
        FileMode opening = mode == FileMode.Append ? FileMode.Open : mode;
        var stream = new FileStream(path, opening, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (mode != FileMode.Append || !stream.CanSeek || !(OperatingSystem.IsLinux() || OperatingSystem.IsMacOS()))
            return stream;
        using (stream)
            return UnixStream.OpenToAppend(stream.Name);
    }

    private PascalFile Opened(Site site) => IsOpen ? this : throw Faults.NotOpen(Title, site);

    private void Manage(string action, Action<string> act, Site site)
    {
        string path = Permitted(Name is { Length: > 0 } ? Name : throw Faults.NoName(site), Run, site);
        if (IsOpen)
            throw Faults.StillOpen(Title, site);
        try
        {
            act(File.Exists(path) ? path : throw new FileNotFoundException());
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Faults.FileSystem(action, Title, e, site);
        }
    }
}
