const maxn = 100;
var
  g: array[1..maxn, 1..maxn] of longint;
  d: array[0..maxn] of longint;
  used: array[1..maxn] of boolean;
  n, m, i, j, k, x, y, z: longint;
begin
  readln(n, m);
  fillchar(g, sizeof(g), $3f); fillchar(d, sizeof(d), $7f); fillchar(used, sizeof(used), false);
  for i := 1 to m do begin readln(x, y, z); if z < g[x, y] then g[x, y] := z end;
  d[1] := 0;
  for i := 1 to n do begin
    k := 0;
    for j := 1 to n do if not used[j] and (d[j] < d[k]) then k := j;
    if k = 0 then break;
    used[k] := true;
    for j := 1 to n do if (g[k, j] <> $3f3f3f3f) and (d[k] + g[k, j] < d[j]) then d[j] := d[k] + g[k, j]
  end;
  for i := 1 to n do writeln(i, ' ', d[i])
end.
