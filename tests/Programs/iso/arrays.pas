{$mode iso}
program Arrays(output);
type Side = (left, right); Row = array [-1..1] of integer;
var cube: array [Side, Boolean, 'a'..'c'] of integer; grid: array [1..2] of Row; r: Row;
  byChar: array [char] of Boolean; s: Side; b: Boolean; c: char; n: integer;
begin
  n := 0;
  for s := left to right do for b := false to true do for c := 'a' to 'c' do begin n := n + 1; cube[s, b, c] := n end;
  writeln(cube[right][false]['b']:3, cube[left, true]['c']:3, cube[right][true, 'a']:3);
  cube[left] := cube[right]; cube[right, true] := cube[right, false]; writeln(cube[left, true, 'a']:3, cube[right, true, 'a']:3);
  for n := -1 to 1 do r[n] := n;
  grid[1] := r; r[0] := 9; grid[2] := r; writeln(grid[1, 0]:2, grid[2, grid[1, 0]]:2, grid[2, -1]:3);
  byChar[chr(0)] := true; byChar[chr(255)] := false; writeln(ord(byChar[chr(0)]):1, ord(byChar[chr(255)]):1)
end.
