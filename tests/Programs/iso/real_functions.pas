{$mode iso}
program Reals(output);
var x: real; i: integer;
begin
  x := 2;
  writeln(sqrt(x):9:6, sin(x):10:6, cos(x):10:6, arctan(x):9:6, exp(x):9:6, ln(x):9:6, sqr(x):4:1, abs(-x):4:1);
  i := 4;
  writeln(sqrt(i):4:1, exp(0):4:1, i * x:5:1, x - i:5:1, ord(i > x):2, ord(x + x = i):2);
  for i := -7 to 7 do begin x := i / 2; write(round(x):3) end; writeln;
  for i := -7 to 7 do begin x := i / 2; write(trunc(x):3) end; writeln
end.
