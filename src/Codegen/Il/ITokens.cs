using System.Reflection;

namespace PascalMinus.Codegen.Il;

/// <summary>
/// Where IL gets the tokens for what it refers to: from an assembly's metadata, or from a dynamic method's scope.
/// </summary>
internal interface ITokens
{
    int Of(MethodBase method);

    int Of(FieldInfo field);

    int Of(ClrType type);

    int Of(string text);
}
