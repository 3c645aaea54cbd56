namespace PascalMinus.Lexer;

/// <summary>The mode of Free Pascal that a <c>{$mode}</c> names. All of them are read as the extended dialect.</summary>
internal enum CompilerMode
{
    None,
    Fpc,
    Tp,
    ObjFpc,
    Delphi,
}
