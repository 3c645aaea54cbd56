uses math;
var a, b, r: ansistring; f: array of array of word; i, j: sizeint;
begin
  readln(a); readln(b); setlength(f, length(a) + 1, length(b) + 1);
  for i := 1 to high(f) do for j := 1 to high(f[i]) do
    if a[i] = b[j] then f[i, j] := f[i - 1, j - 1] + 1 else f[i, j] := max(f[i - 1, j], f[i, j - 1]);
  i := length(a); j := length(b); setlength(r, f[i, j]); fillchar(r[1], length(r), '?'); writeln(r);
  while (i > 0) and (j > 0) do
    if a[i] = b[j] then begin r[f[i, j]] := a[i]; dec(i); dec(j) end
    else if f[i - 1, j] >= f[i, j - 1] then dec(i) else dec(j);
  writeln(r); f := nil
end.
