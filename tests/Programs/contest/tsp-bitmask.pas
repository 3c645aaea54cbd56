const n = 8;
var f: array[0..1 shl n - 1, 0..n - 1] of longint; s, i, j, best: longint;
function w(a, b: longint): longint; inline;
begin w := (a * 7 + b * 13) mod 17 + 1 end;
begin
  fillchar(f, sizeof(f), 63); f[1, 0] := 0;
  for s := 1 to 1 << n - 1 do for i := 0 to n - 1 do if s >> i and 1 = 1 then
    for j := 0 to n - 1 do
      if (s and (1 << j) = 0) and (f[s, i] + w(i, j) < f[s or 1 << j, j]) then f[s or 1 << j, j] := f[s, i] + w(i, j);
  best := high(longint);
  for i := 1 to n - 1 do if f[high(f), i] + w(i, 0) < best then best := f[high(f), i] + w(i, 0);
  writeln(best, ' ', f[0, 0], ' ', sizeof(f) / 1024:0:1, ' KB')
end.
