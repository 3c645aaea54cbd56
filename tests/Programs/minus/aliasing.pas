program Aliasing;
type Row = array [1..3] of integer; Pair = record a, b: integer end;
var g, i: integer; r: Row; p: Pair;
procedure Twice(var x, y: integer);
begin x := 1; y := y + 10; write(x); x := x * y; write(y) end;
procedure WithGlobal(var x: integer; copy: integer);
begin g := 5; write(x); x := 6; write(g); write(copy) end;
procedure IndexIsTakenOnce(var x: integer);
begin i := 3; x := 99 end;
procedure WholeAndPart(var whole: Pair; var part: integer; other: Pair);
begin whole.a := 8; write(part); whole := other; write(part) end;
begin
  Twice(g, g); Twice(r[2], r[1 + 1]);
  g := 4; WithGlobal(g, g);
  i := 1; r[3] := 0; IndexIsTakenOnce(r[i]); write(r[1]); write(r[3]);
  p.a := 70; p.b := 71; WholeAndPart(p, p.a, p)
end.
