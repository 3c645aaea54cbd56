{$mode iso}
{ The digits of an exponent are the processor's to choose, so only the width and the value read back are shown. }
program Floating(output);
var f: text; c: char; x, y: real; n: integer;
begin
  x := -1234.5;
  rewrite(f); writeln(f, x:20); writeln(f, x:20, x / 1e9:20); reset(f);
  n := 0;
  while not eoln(f) do begin read(f, c); n := n + 1; if n <= 8 then write(c) end;
  readln(f); readln(f, x, y);
  writeln(n:3, x:9:2, y * 1e9:9:2)
end.
