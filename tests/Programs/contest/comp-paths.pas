{$N+}
var
  f: array[-1..30, -1..30] of comp;
  ok: array[-2..32, -2..32] of boolean;
  i, j: integer;
begin
  fillchar(f, sizeof(f), 0); fillchar(ok, sizeof(ok), true);
  ok[4, 4] := false; ok[2, 3] := false; ok[6, 5] := false; f[0, 0] := 1;
  for i := 0 to 25 do for j := 0 to 25 do
    if ok[i, j] and (i + j > 0) then f[i, j] := f[i - 1, j] + f[i, j - 1];
  writeln(f[25, 25]:0:0);
  f[0, 0] := f[25, 25] / 7;
  writeln(f[0, 0]:20:0, ' ', trunc(f[10, 10]) mod 1000)
end.
