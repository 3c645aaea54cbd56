var a, b: qword; i: int64; n: longint; c: cardinal; s: string; code: integer; r: double;
begin
  a := high(qword); b := 10000000000000000000; i := -5; n := 7; c := 4000000000;
  writeln(a, ' ', a - b, ' ', a div 3, ' ', a mod b, ' ', a shr 63, ' ', not b, ' ', pred(a));
  writeln(a > b, ' ', b > 1, ' ', b > c, ' ', odd(a), ' ', int64(a), ' ', qword(i), ' ', longint(b), ' ', byte(a));
  writeln(b + c, ' ', b + 1, ' ', qword(c) * c, ' ', b div qword(n), ' ', b mod 7);
  r := b; writeln(r / 1e15:0:1, ' ', b / 4e18:0:2, ' ', sqrt(b):0:1);
  str(b, s); writeln(length(s)); val('18446744073709551614', b, code); writeln(b:22, code:2);
  for a := c - 1 to c + 1 do write(a mod 100, ' ');
  writeln; b := 20; writeln(b + n, ' ', b * n, ' ', b + i, ' ', b > i, ' ', b div i);
  {$Q-}{$R-}
  a := 0; dec(a); b := a * a; writeln(a, ' ', b, ' ', a + a); i := a; a := i * 2; writeln(i, ' ', a);
  i := 1; for n := 1 to 20 do i := i * 131 + n;
  writeln(i)
end.
