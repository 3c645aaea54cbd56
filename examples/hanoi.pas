{ The towers of Hanoi. Each move is printed as three digits: the disc, the peg it leaves and the peg it goes to. }
program Hanoi;
const discs = 4;

procedure MoveTower(height, source, target: integer);
var spare: integer;
begin
  if height > 0 then
  begin
    spare := 6 - source - target;
    MoveTower(height - 1, source, spare);
    write(100 * height + 10 * source + target);
    MoveTower(height - 1, spare, target)
  end
end;

begin
  MoveTower(discs, 1, 3)
end.
