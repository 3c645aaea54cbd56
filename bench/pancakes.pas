{ Flips every stack of ten pancakes until the smallest is on top: permutations, var swaps and a small array by value. }
program Pancakes;
const
  Size = 10;
type
  Stack = array [1..Size] of integer;
var
  pile: Stack;
  i, most, pass: integer;
  total: int64;

procedure Swap(var a, b: integer);
var
  spare: integer;
begin
  spare := a; a := b; b := spare
end;

function Flips(s: Stack): integer;
var
  count, top, bottom: integer;
begin
  count := 0;
  while s[1] <> 1 do
  begin
    top := 1;
    bottom := s[1];
    while top < bottom do
    begin
      Swap(s[top], s[bottom]);
      inc(top); dec(bottom)
    end;
    inc(count)
  end;
  Flips := count
end;

procedure Permute(var s: Stack; from: integer);
var
  i, count: integer;
begin
  if from = Size then
  begin
    count := Flips(s);
    total := total + count;
    if count > most then most := count
  end
  else
    for i := from to Size do
    begin
      Swap(s[from], s[i]);
      Permute(s, from + 1);
      Swap(s[from], s[i])
    end
end;

begin
  for pass := 1 to 3 do
  begin
    for i := 1 to Size do
      pile[i] := (i + pass) mod Size + 1;
    most := 0;
    total := 0;
    Permute(pile, 1);
    writeln('at most ', most, ' flips, ', total, ' in all')
  end
end.
