namespace PascalMinus.Dungeon;

/// <summary>A script can do with a fighter what any C# code can, and no more: it cannot set the name or the hit points.</summary>
internal sealed class Fighter(string name, int hp, int strength)
{
    public string Name => name;

    public int Hp { get; private set; } = hp;

    public int Gold { get; set; }

    public int Potions { get; set; }

    public bool IsAlive => Hp > 0;

    public void Heal(int points = 8) => Hp += points;

    public void Strike(Fighter foe) => foe.Hp = Math.Max(0, foe.Hp - strength);
}
