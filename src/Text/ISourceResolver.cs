namespace PascalMinus.Text;

/// <summary>Finds the files that <c>{$I name}</c> asks for. The compiler itself opens none.</summary>
internal interface ISourceResolver
{
    /// <summary>The text, or null if it is missing or cannot be read. One file must always get the same path.</summary>
    /// <param name="name">As the directive has it, without quotes.</param>
    /// <param name="from">The source that holds the directive.</param>
    SourceText? Find(string name, SourceText from);
}
