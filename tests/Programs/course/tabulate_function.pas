{ Табулювання функції та сума ряду Тейлора }
program Tabul;
uses math;
const a = 0.5; b = 2.0; n = 6;
var x, h, s, t: extended; k, i: integer; y: single;
begin
  h := (b - a) / n;
  writeln('+------+----------+----------+----+---------+');
  for i := 0 to n do
  begin
    x := a + i * h;
    s := 0; t := x; k := 1;
    while abs(t) > 1E-7 do
    begin
      s := s + t;
      t := -t * sqr(x) / ((k + 1) * (k + 2));
      k := k + 2
    end;
    y := exp(-x) * ln(x + 1) + arctan(x) * cos(pi * x);
    writeln('|', x:5:2, ' |', s:9:5, ' |', sin(x):9:5, ' |', k div 2:3, ' |', y:8:3, ' |')
  end;
  writeln('Степінь: ', power(x, 2.5):0:4);
end.
