program Io;
type Pair = record a, b: integer end; Pairs = array [0..1] of Pair;
var n: integer; p: Pairs;
procedure Get(var x: integer);
begin read(x) end;
begin
  read(n); read(p[n].b); Get(p[0].a);
  write(p[1].b); write(p[0].a);
  while n <> 0 do begin read(n); write(n) end
end.
