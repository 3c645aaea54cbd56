{ The hero fights each monster of the dungeon, and asks the player what to do when badly hurt. }
var hero, monster: Fighter;

procedure Fight(foe: Fighter);
begin
  narrate('A', foe.name, 'blocks the way.');
  while hero.isAlive and foe.isAlive do
  begin
    if (hero.hp < 6) and (hero.potions > 0) then
      if ask('Drink a potion?') = 'yes' then
      begin
        hero.potions -= 1;
        hero.heal
      end;
    hero.strike(foe);
    if foe.isAlive then foe.strike(hero)
  end
end;

begin
  monster := nextMonster;
  while hero.isAlive and (monster <> nil) do
  begin
    Fight(monster);
    if hero.isAlive then hero.gold += monster.gold;
    monster := nextMonster
  end;
  narrate(hero.name, ifthen(hero.isAlive, 'leaves the dungeon.', 'has fallen.'))
end.
