/// <summary>
/// Holds a program back until its breakpoints are set. .NET looks for this very name, outside any namespace, in the assembly
/// that <c>DOTNET_STARTUP_HOOKS</c> names.
/// </summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        Console.WriteLine("waiting");
        Console.OpenStandardInput().ReadByte();
    }
}
