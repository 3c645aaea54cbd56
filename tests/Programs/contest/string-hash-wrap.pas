{$Q-}{$R-}
const base = 131;
var
  s: ansistring;
  h, p: array[0..1000] of qword;
  i, q, a, b, l: longint;
function get(l, r: longint): qword;
begin exit(h[r] - h[l - 1] * p[r - l + 1]) end;
begin
  readln(s); p[0] := 1;
  for i := 1 to length(s) do begin h[i] := h[i - 1] * base + ord(s[i]); p[i] := p[i - 1] * base end;
  writeln(h[length(s)], ' ', h[length(s)] mod 1000007, ' ', h[length(s)] shr 40);
  readln(q);
  for i := 1 to q do begin
    readln(a, b, l);
    writeln(get(a, a + l - 1) = get(b, b + l - 1), ' ', get(b, b + l - 1))
  end
end.
