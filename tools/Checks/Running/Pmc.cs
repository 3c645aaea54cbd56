namespace PascalMinus.Checks.Running;

/// <summary>The compiler under test: a native launcher or a .dll.</summary>
internal sealed class Pmc(string path)
{
    private readonly string[] _launcher = path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) ? ["dotnet", path] : [path];

    public Launch With(params string[] arguments) => new([.. _launcher, .. arguments]);

    /// <summary>Publishes the compiler of the checkout that holds this tool.</summary>
    public static Pmc Publish(Scratch scratch)
    {
        Console.Error.WriteLine("Publishing pmc...");
        string project = Checkout.PathOf("src/Cli");
        var publish = new Launch("dotnet", "publish", project, "-c", "Release", "-o", scratch.PathOf("pmc"));
        (publish with { Limit = TimeSpan.FromMinutes(15) }).Run().OrThrow("dotnet publish");
        return new Pmc(scratch.PathOf("pmc/pmc"));
    }
}
