// What the dialect adds as routines and types are ordinary names.
var length, pos, max, exit, break, result, byte, pi, random, text: integer;
procedure inc(var n: integer);
begin n := n + 100 end;
function copy(n: integer): integer;
begin result := n * 2 end;
begin
  length := 1; pos := 2; max := 3; exit := 4; break := 5; result := 6; byte := 7; pi := 8; random := 9; text := 10;
  inc(length); writeln(length + pos + max + exit + break + byte + pi + random + text, ' ', copy(4), ' ', result);
end.
