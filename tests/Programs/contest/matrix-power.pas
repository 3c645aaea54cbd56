const md = 1000000007;
type mat = array[1..2, 1..2] of qword;
function mul(a, b: mat): mat;
var i, j, k: byte;
begin
  fillchar(result, sizeof(mat), 0);
  for i := 1 to 2 do for j := 1 to 2 do for k := 1 to 2 do result[i, j] := (result[i, j] + a[i, k] * b[k, j]) mod md
end;
var a, r: mat; n: qword;
begin
  while not seekeof do begin
    read(n); write(n, ' ');
    fillqword(a, 4, 1); a[2, 2] := 0; fillchar(r, 32, 0); r[1, 1] := 1; r[2, 2] := 1;
    while n > 0 do begin
      if odd(n) then r := mul(r, a);
      a := mul(a, a); n := n >> 1
    end;
    writeln(r[1, 2])
  end
end.
