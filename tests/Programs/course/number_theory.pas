program numbers;
label 10;
var n, d, s, t: longint; a, r, e: longint;
const m = 1000000007;
begin
  write('Perfect:');
  for n := 2 to 500 do
  begin
    s := 0;
    for d := 1 to n div 2 do if n mod d = 0 then s := s + d;
    if s = n then write(' ', n);
  end;
  writeln;
  write('Armstrong:');
  for n := 100 to 999 do
  begin
    s := 0; t := n;
    while t > 0 do begin d := t mod 10; s := s + d * d * d; t := t div 10 end;
    if s = n then write(' ', n);
  end;
  writeln;
  readln(n); write(n, ' = '); d := 2;
10: if n mod d = 0 then
  begin
    write(d); n := n div d;
    if n > 1 then write(' * ');
  end
  else d := d + 1;
  if n > 1 then goto 10;
  writeln;
  a := 123456789; e := 1000000; r := 1;
  while e > 0 do
  begin
    if odd(e) then r := (r * a) mod m;
    a := a * a mod m; e := e div 2;
  end;
  writeln('Power: ', r);
end.
