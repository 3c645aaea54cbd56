{ Each activation has 20 MB of its own. }
program LargeLocal;
const n = 5000000;
type Table = array [1..n] of integer;
procedure Work(level: integer);
var t: Table; i, sum: integer;
begin
  i := 1;
  while i <= n do begin t[i] := i mod 100 + level; i := i + 999 end;
  t[n] := level;
  if level < 2 then Work(level + 1);
  i := 1; sum := 0;
  while i <= n do begin sum := sum + t[i]; i := i + 999 end;
  write(sum); write(t[n])
end;
begin Work(1) end.
