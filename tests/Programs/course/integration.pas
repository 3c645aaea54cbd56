program Numerical;
const steps = 200;
var root: real; iterations: integer;

function F(x: real): real;
begin F := x * x * x - 2 * x - 5 end;

function Simpson(a, b: real): real;
var h, s: real; i: integer;
begin
  h := (b - a) / steps; s := F(a) + F(b);
  for i := 1 to steps - 1 do
    if odd(i) then s := s + 4 * F(a + i * h) else s := s + 2 * F(a + i * h);
  Simpson := s * h / 3
end;

procedure Bisect(a, b: real; var x: real; var n: integer);
begin
  n := 0;
  repeat
    x := (a + b) / 2; n := n + 1;
    if F(a) * F(x) <= 0 then b := x else a := x
  until b - a < 0.000001
end;

begin
  Bisect(2, 3, root, iterations);
  writeln('root =', root, ' after ', iterations, ' steps');
  writeln('F(root) = ', F(root):12);
  writeln('integral = ', Simpson(0, 4):0:6);
  writeln('whole part ', int(root):0:1, ', fraction ', frac(root):0:4, ', rounded ', round(root * 100))
end.
