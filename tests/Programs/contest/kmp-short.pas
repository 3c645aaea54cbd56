{$H-}
var s, p: string; nx: array[0..255] of byte; i, j: integer;
begin
  fillchar(p, sizeof(p), 0); readln(s); readln(p); fillchar(nx, sizeof(nx), 0); j := 0;
  for i := 2 to length(p) do begin
    while (j > 0) and (p[j + 1] <> p[i]) do j := nx[j];
    if p[j + 1] = p[i] then inc(j);
    nx[i] := j
  end;
  j := 0;
  for i := 1 to byte(s[0]) do begin
    while (j > 0) and (p[j + 1] <> s[i]) do j := nx[j];
    if p[j + 1] = s[i] then inc(j);
    if j = length(p) then writeln(i - j + 1)
  end
end.
