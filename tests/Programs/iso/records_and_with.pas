{$mode iso}
program Records(output);
type
  Empty = record end;
  Point = record x, y: integer; end;
  Line = packed record x: char; ends: array [1..2] of Point; nothing: Empty end;
var l, m: Line; ps: array [1..2] of Point; i, x: integer; p, q: ^Point;
begin
  x := 1;
  with l do begin x := 'k'; with ends[1] do begin x := 2; y := 3 end end;
  with l, ends[2] do begin x := 4; y := 5 end;
  m := l; l.ends[2].x := 0;
  writeln(x:2, m.x:2, m.ends[1].x:2, m.ends[2].x:2, l.ends[2].x:2);
  ps[1].x := 0; ps[2].x := 0; i := 1;
  with ps[i] do begin i := 2; x := 7 end;
  writeln(ps[1].x:2, ps[2].x:2);
  new(p); q := p;
  with q^ do begin new(q); q^.x := 1; x := 8 end;
  writeln(p^.x:2, q^.x:2)
end.
