uses math;
var i: integer; x: real;
begin
  for i := -10 to 10 do
  begin
    x := i / 4;
    writeln(x:5:2, round(x):3, trunc(x):3, floor(x):3, ceil(x):3, abs(int(x)):4:1, abs(frac(x)):5:2);
  end;
  x := -2.75; writeln(int(x):0:1, ' ', frac(x):0:2);
  x := 1e15; writeln(round(x), ' ', trunc(-x));
end.
