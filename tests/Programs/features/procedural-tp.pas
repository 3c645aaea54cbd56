{$mode tp}{$F+}
type Fn = function(x: real): real; Visit = procedure(var n: integer);
function Cube(x: real): real; far; begin Cube := x * x * x end;
function Half(x: real): real; begin Half := x / 2 end;
procedure Up(var n: integer); begin inc(n, 5) end;
function Apply(f: Fn; x: real): real; begin Apply := f(f(x)) end;
const Both: array[1..2] of Fn = (Cube, Half);
var f, g: Fn; r: record v: Visit; n: integer end;
begin
  f := Cube; g := f; writeln(g(2):0:1, ' ', Apply(Half, 10):0:2, ' ', Apply(Both[1], 2):0:0);
  r.v := Up; r.n := 1; r.v(r.n); with r do v(n);
  writeln(r.n, ' ', @f = @g); f := nil; writeln(@f = nil, ' ', assigned(g))
end.
