namespace PascalMinus.Text;

/// <summary>Finds the files that <c>uses</c> and <c>{$I name}</c> ask for. The compiler itself opens none.</summary>
internal interface ISourceResolver
{
    /// <summary>The text, or null if it is missing or cannot be read. One file must always get the same path.</summary>
    /// <param name="name">A unit's name with an extension, or what the directive has, without quotes.</param>
    /// <param name="from">The source that asks.</param>
    SourceText? Find(string name, SourceText from);
}
