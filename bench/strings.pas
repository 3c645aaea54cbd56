{ Builds, splits, reverses, searches and compares strings. }
program Texts;
{$mode objfpc}{$H+}
var seed, round, i, at, sum: integer; line, piece, longest, digits: string;
function Next(bound: integer): integer;
begin
  seed := (seed * 171 + 11213) mod 9999991; Next := seed mod bound
end;
function Reversed(s: string): string;
var i: integer; c: char;
begin
  for i := 1 to length(s) div 2 do
  begin c := s[i]; s[i] := s[length(s) + 1 - i]; s[length(s) + 1 - i] := c end;
  Reversed := s
end;
begin
  seed := 1; sum := 0;
  for round := 1 to 150000 do
  begin
    line := '';
    for i := 1 to 120 do
      if Next(7) = 0 then line := line + ' ' else line := line + chr(ord('a') + Next(26));
    line := line + ' '; longest := '';
    repeat
      at := pos(' ', line);
      piece := Reversed(copy(line, 1, at - 1));
      delete(line, 1, at);
      if (length(piece) > length(longest)) or (piece > longest) then longest := piece
    until line = '';
    str(round, digits);
    insert('<' + digits + '>', longest, 3);
    longest := upcase(longest);
    for i := 1 to length(longest) do sum := (sum * 31 + ord(longest[i])) mod 1000003
  end;
  writeln(sum)
end.
