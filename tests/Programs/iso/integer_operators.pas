{$mode iso}
program Integers(output);
var i, m: integer;
begin
  m := 3;
  for i := -7 to 7 do write(i mod m:2); writeln;
  for i := -7 to 7 do write(i mod 4:2); writeln;
  for i := -7 to 7 do write(i div m:3); writeln;
  i := 7;
  writeln(-i mod m:3, (-i) mod m:3, (-7) mod 3:3, i div (-2):3, i / 2:5:1);
  writeln(abs(-i):2, sqr(-i):3, succ(i):2, pred(-i):3, ord(-i):3, ord(odd(-i)):2, ord(odd(0)):2)
end.
