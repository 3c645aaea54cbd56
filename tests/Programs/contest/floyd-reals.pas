var
  f: array[1..20, 1..20] of double;
  x, y: array[1..20] of longint;
  n, m, i, j, k: longint;
begin
  read(n, m);
  for i := 1 to n do read(x[i], y[i]);
  fillchar(f, sizeof(f), $7f);
  for k := 1 to m do begin
    read(i, j);
    f[i, j] := sqrt(sqr(x[i] - x[j]) + sqr(y[i] - y[j])); f[j, i] := f[i, j]
  end;
  for k := 1 to n do for i := 1 to n do for j := 1 to n do
    if (f[i, k] < 1e100) and (f[k, j] < 1e100) and (f[i, k] + f[k, j] < f[i, j]) then f[i, j] := f[i, k] + f[k, j];
  for i := 2 to n do if f[1, i] > 1e100 then writeln('no way') else writeln(f[1, i]:0:2)
end.
