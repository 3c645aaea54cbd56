// A game whose quest is a script. The script works on the game's own objects, and waits for a player who answers slowly.
using PascalMinus;
using PascalMinus.Dungeon;

Queue<Fighter> monsters = new([new("goblin", 8, 3) { Gold = 5 }, new("troll", 16, 4) { Gold = 20 }]);
TimeSpan thinking = TimeSpan.FromMilliseconds(20);

var engine = new PascalEngine(new PascalOptions()
    .AddType<Fighter>()
    .AddRoutine("nextMonster", () => monsters.TryDequeue(out Fighter? next) ? next : null)
    .AddRoutine("narrate", (params string[] words) => Console.WriteLine(string.Join(' ', words)))
    .AddRoutine("ask", async (string question, CancellationToken token) =>
    {
        await Task.Delay(thinking, token);
        Console.WriteLine($"{question} yes");
        return "yes";
    }));

var hero = new Fighter("Mira", 14, 4) { Potions = 2 };
PascalScript quest = engine.Compile(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "quest.pas")));
using (ScriptInstance game = quest.CreateInstance(new RunOptions { Timeout = TimeSpan.FromMinutes(1) }))
{
    game.SetVariable("hero", hero);
    await game.RunAsync();
}
Console.WriteLine($"{hero.Hp} hit points, {hero.Gold} gold, {hero.Potions} potion left");

// The player walks away. The time-out cancels the routine's token, and ends the script's wait.
thinking = Timeout.InfiniteTimeSpan;
try
{
    await engine.Compile("begin ask('Play again?') end.").RunAsync(new RunOptions { Timeout = TimeSpan.FromMilliseconds(200) });
}
catch (PascalRuntimeException fault)
{
    Console.WriteLine($"stopped: {fault.Reason}");
}
