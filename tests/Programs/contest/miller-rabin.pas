function mulmod(a, b, m: qword): qword;
begin
  result := 0;
  while b <> 0 do begin
    if b and 1 = 1 then result := (result + a) mod m;
    a := (a + a) mod m; b := b div 2
  end
end;
function prime(n: qword): boolean;
var a, x, e, b: qword; i: longint;
begin
  for i in [2, 3, 5, 7] do begin
    a := i; x := 1; e := (n - 1) div 2; b := a;
    while e > 0 do begin if odd(e) then x := mulmod(x, b, n); b := mulmod(b, b, n); e := e shr 1 end;
    if (x <> 1) and (x <> n - 1) then exit(false)
  end;
  prime := true
end;
begin
  writeln(prime(9223372036854775783), ' ', prime(qword(1) shl 61 - 1), ' ', prime(qword(1) shl 59 - 1), ' ', prime(1000000007))
end.
