using PascalMinus.Engines;

switch (args)
{
    case ["tables"]:
        TableBenchmark.Run();
        return 0;
    case ["pruning"]:
        PruningBenchmark.Run();
        return 0;
    default:
        Console.Error.WriteLine("usage: dotnet run -c Release --project bench/Engines -- tables|pruning");
        return 2;
}
