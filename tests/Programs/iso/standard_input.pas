{$mode iso}
program StandardInput(input, output);
var n: integer; x: real; c: char; digit: 0..9;
begin
  write(input^); read(n, x); readln; writeln(n:4, x:7:2);
  readln(input, c, digit); writeln(c, digit:2);
  while not eof do
  begin
    n := 0;
    while not eoln do begin read(c); n := n + 1 end;
    readln; write(n:2)
  end;
  writeln
end.
