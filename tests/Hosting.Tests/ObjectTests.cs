namespace PascalMinus.HostingTests;

/// <summary>The host's objects in scripts, and routines with optional and params parameters.</summary>
public class ObjectTests
{
    private readonly Player ada = new("Ada");
    private readonly PascalEngine engine;

    public ObjectTests() => engine = new PascalEngine(new PascalOptions()
        .AddType<Player>().AddType<Spot>().AddType<List<int>>("Numbers")
        .AddRoutine("player", () => ada).AddRoutine("spawn", (string name) => new Player(name))
        .AddRoutine("boss", () => new Boss()).AddRoutine("customer", () => new Customer())
        .AddRoutine("greet", (string name = null, Tier tier = Tier.Gold, decimal? fee = 1.5m, IFormatProvider culture = null) =>
            FormattableString.Invariant($"{name ?? "null"}/{tier}/{fee}"))
        .AddRoutine("join", (string glue, params string[] parts) => string.Join(glue, parts))
        .AddRoutine("add", (params long[] numbers) => numbers.Sum()).AddRoutine("add", (long a, long b) => -1L)
        .AddRoutine("longs", () => new long[] { 7, 8 })
        .AddRoutine("pair", () => KeyValuePair.Create(3, new int[1, 1])));

    private interface IEntity;

    [Theory]
    [InlineData("", "player.hp := 5; player.heal(2); player.heal; write(player.hp)", "8")]
    [InlineData("var p: Player;", "p := player; p.hp += 3; inc(p.hp); dec(p.gold, 2); p.gold *= 2; write(p.hp, p.gold)", "14-2")]
    [InlineData("", "with player do begin hp := 1; heal(hp); title := name + '!'; write(hp, title, describe) end", "2Ada!Ada:2")]
    [InlineData("var p: Player;", "write(p = nil); p := player; p.friend := p; write(p.friend.friend = player); p.friend := nil",
        "TRUETRUE")]
    [InlineData("var p: Player;", "p := player; with p do begin p := spawn('Bo'); hp := 1 end; write(player.hp, p.hp)", "110")]
    [InlineData("var s: Spot;", "s := player.place.moved(2); player.place := s.moved(1); write(s.x, player.place.x)", "23")]
    [InlineData("var n: Numbers;", "n := player.scores; n.add(4); n.add(5); n.removeat(0); write(sum(n))", "5")]
    [InlineData("var p: Player;", "boss.heal(5); p := boss; p.hp := 1; write(p.describe, boss.rage)", "boss0")]
    [InlineData("var player: Player; other: Player;", "player := spawn('Bo'); other := player; write(other.name)", "Bo")]
    [InlineData("var n: integer;", "n := 2; player.swap(n); write(n, player.hp, player.takes('a'), player.takes(1))", "102si")]
    [InlineData(
        """
        type Team = record members: array [1..3] of Player; at: Spot; next: ^Player end;
        var a, b: Team;
        function Weaker(x, y: Player): Player; begin Weaker := ifthen(x.hp < y.hp, x, y) end;
        procedure Replace(var p: Player); begin p := spawn('Cy'); p.hp := 1 end;
        """,
        """
        a.members[1] := player; Replace(a.members[2]); new(a.next); a.next^ := player; b := a;
        write(Weaker(b.members[1], b.members[2]).name, count(b.members, m -> m <> nil), b.next^.hp)
        """,
        "Cy210")]
    [InlineData("var a, b: array of Player; s: array of Spot;",
        "setlength(a, 2); a[1] := player; b := a + [spawn('x')]; setlength(s, 3); s[2] := s[1].moved(4);"
            + "write(b[2].name, s[2].x)",
        "x4")]
    [InlineData("", "write(greet, ' ', greet('a'), ' ', greet('a', basic, nil))", "null/Gold/1.5 a/Gold/1.5 a/Basic/")]
    [InlineData("", "write(join('-'), join('-', 'a'), join('-', 'bb', 'c', player.name))", "abb-c-Ada")]
    [InlineData("", "write(add, ' ', add(1), ' ', add(1, 2), ' ', add(1, 2, 3), ' ', add(longs))", "0 1 -1 6 15")]
    [InlineData("", "write(pair.key)", "3")]
    public void A_script_prints(string declarations, string statements, string expected) =>
        engine.Output($"{declarations} begin {statements} end.").ShouldBe(expected);

    [Theory]
    [InlineData("", "player.name := 'x'", "'player.name' is read-only")]
    [InlineData("", "player.id := 1", "'player.id' is read-only")]
    [InlineData("", "player.secret := 1", "'player.secret' is read-only")]
    [InlineData("", "player.place.x := 1", "it is part of a struct")]
    [InlineData("", "player.place.reset", "would change a struct")]
    [InlineData("", "customer.name := 'x'", "the host has not added the type Customer")]
    [InlineData("", "boss.rage := 1", "the host has not added the type Boss")]
    [InlineData("", "boss.roar", "has no field 'roar'")]
    [InlineData("", "write(player.gettype.name)", "has no field 'gettype'")]
    [InlineData("", "write(player.kind.name)", "its result has the type Type")]
    [InlineData("", "player.heal(1, 2)", "'Heal' takes 0 to 1 arguments, but is given 2")]
    [InlineData("", "player.hp := 'x'", "expected integer, but found char")]
    [InlineData("", "read(player.hp)", "only by an assignment")]
    [InlineData("var c: Customer;", "", "'customer' is a function, not a type")]
    [InlineData("var f: file of record p: array [1..2] of Player end;", "", "a file cannot hold")]
    public void What_the_host_has_not_opened_is_refused(string declarations, string statements, string message) =>
        engine.Check($"{declarations} begin {statements} end.").ShouldHaveSingleItem().Message.ShouldContain(message);

    [Theory]
    [InlineData("p.heal", FaultKind.HostError)]
    [InlineData("p.hp := 1", FaultKind.HostError)]
    [InlineData("p.gold := 1", FaultKind.HostError)]
    [InlineData("player.hp := -1", FaultKind.HostError)]
    [InlineData("player.hp += maxint", FaultKind.Overflow)]
    [InlineData("while true do player.heal(0)", FaultKind.Timeout)]
    [InlineData("while true do write(player.describe)", FaultKind.OutputLimit)]
    [InlineData("player.title := stringofchar('x', 99999); for i := 1 to 99 do a[i] := player.title", FaultKind.MemoryLimit)]
    public void Faults_and_limits_hold(string statements, FaultKind kind)
    {
        PascalScript script = engine.Compile($"var p: Player; a: array [1..99] of string; i: byte; begin {statements} end.");
        var limits = new RunOptions
        {
            Timeout = TimeSpan.FromMilliseconds(kind == FaultKind.Timeout ? 30 : 60_000),
            MaxOutputChars = 100,
            MaxMemoryBytes = 4 << 20,
        };
        Should.Throw<PascalRuntimeException>(() => script.Run(limits)).Kind.ShouldBe(kind);
    }

    [Fact]
    public void The_host_sets_globals_and_calls_routines_with_its_objects()
    {
        using ScriptInstance game = engine.Compile("""
            var hero: Player; party: array [1..2] of Player; home: Spot;
            function Hurt(target: Player; points: integer): Player; begin target.hp -= points; Hurt := target end;
            begin hero.hp := 5; hero.heal(home.x); party[2] := hero end.
            """).CreateInstance();
        game.SetVariable("hero", ada);
        game.SetVariable("home", new Spot { X = 2 });
        game.SetVariable("party", new Player[] { new Boss(), null });
        game.Run();
        game.GetRoutine<Func<Player, int, Player>>("Hurt")(ada, 1).ShouldBeSameAs(ada);
        (ada.Hp, game.GetVariable<Player[]>("party")[1], game.GetVariable<IEntity>("hero")).ShouldBe((6, ada, ada));
        game.SetVariable<Player>("hero", null);
        game.GetVariable<Player>("hero").ShouldBeNull();
        Should.Throw<ArgumentException>(() => game.SetVariable("hero", new Customer()));
        Should.Throw<ArgumentException>(() => new PascalEngine(new PascalOptions().AddType<FileInfo>()));
    }

    [Fact]
    public void No_bytes_can_become_an_object() =>
        engine.Check("var p: Player; n: int64; begin n := 1; move(n, p, 8) end.")[0].Code.ShouldBe("PM2069");

    [Fact]
    public void A_formula_calls_methods_and_leaves_out_arguments() =>
        engine.Evaluate<string>("player.describe() + greet() + join(',', 'a', 'b')").ShouldBe("Ada:10null/Gold/1.5a,b");

    private struct Spot
    {
        public int X { get; set; }

        public readonly Spot Moved(int by) => new() { X = X + by };

        public void Reset() => X = 0;
    }

    private class Player(string name) : IEntity
    {
        public int Gold = 1;

        public string Name => name;
        public int Id { get; init; }
        public int Secret { get; private set; }
        public int Hp { get; set => field = value >= 0 ? value : throw new ArgumentException("dead"); } = 10;
        public string Title { get; set; }
        public Player Friend { get; set; }
        public Spot Place { get; set; }
        public List<int> Scores { get; } = [];

        public void Heal(int points = 1) => Hp += points;

        public virtual string Describe() => $"{Name}:{Hp}";

        public void Swap(ref int points) => (Hp, points) = (points, Hp);

        public char Takes(string text) => Hp > 0 ? 's' : ' ';

        public char Takes(int number) => Hp > 0 ? 'i' : ' ';

        public Type Kind() => GetType();
    }

    private sealed class Boss() : Player("boss")
    {
        public int Rage { get; set; }

        public override string Describe() => Name;

        public void Roar() => Rage++;
    }
}
