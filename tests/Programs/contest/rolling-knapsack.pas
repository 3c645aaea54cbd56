uses math;
var
  f: array[0..1, 0..50] of longint;
  n, c, i, j, w, v, p: longint;
begin
  readln(n, c);
  fillchar(f[0], sizeof(f[0]), 128); f[0, 0] := 0; p := 0;
  for i := 1 to n do begin
    readln(w, v); p := p xor 1;
    move(f[1 - p], f[p], sizeof(f[p]));
    for j := w to c do if f[1 - p, j - w] >= 0 then f[p, j] := max(f[p, j], f[1 - p, j - w] + v)
  end;
  for j := 0 to c do writeln(j:2, f[p][j]:12)
end.
