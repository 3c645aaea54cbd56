uses sysutils;
type num = array of int64;
function mul(a, b: num): num;
var i, j: integer; c: num;
begin
  setlength(c, length(a) + length(b));
  for i := 0 to high(a) do for j := 0 to high(b) do begin
    c[i + j] += a[i] * b[j]; c[i + j + 1] += c[i + j] div 1000000; c[i + j] := c[i + j] mod 1000000
  end;
  while (length(c) > 1) and (c[high(c)] = 0) do c := copy(c, 0, high(c));
  mul := c
end;
var a: num; i: integer;
begin
  a := [3];
  for i := 1 to 7 do a := mul(a, a);
  write(a[high(a)]);
  for i := high(a) - 1 downto 0 do write(format('%.6d', [a[i]]));
  writeln
end.
