const inf = maxlongint shr 1;
  coin: array[1..3] of longint = (4, 7, 13);
var f: array[0..40] of longint; c, j: longint;
begin
  filldword(f, sizeof(f) div 4, inf); f[0] := 0;
  for c in coin do for j := c to 40 do if f[j - c] + 1 < f[j] then f[j] := f[j - c] + 1;
  for j := 1 to 20 do writeln(j, ' ', f[j]);
  filldword(f[10], 5, dword(-1)); filldword(f, sizeof(f) shr 5, 1);
  for j := 0 to 15 do write(f[j], ' ');
  writeln
end.
