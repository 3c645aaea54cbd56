// Длинная арифметика: 50! и 2^200
const base = 10000;
type long = record len: integer; d: array[1..100] of longint end;

function one: long;
begin one.len := 1; one.d[1] := 1 end;

function mul(a: long; k: integer): long;
var i: integer; carry: longint;
begin
  carry := 0; i := 0;
  while (i < a.len) or (carry > 0) do
  begin
    inc(i);
    if i <= a.len then carry += a.d[i] * k;
    result.d[i] := carry mod base;
    carry := carry div base
  end;
  result.len := i
end;

function show(a: long): string;
var i: integer; s: string[4];
begin
  str(a.d[a.len], result);
  for i := a.len - 1 downto 1 do
  begin
    str(a.d[i]:4, s);
    while pos(' ', s) > 0 do s[pos(' ', s)] := '0';
    result := result + s
  end
end;

var x: long; i: integer;
begin
  x := one; for i := 2 to 50 do x := mul(x, i);
  writeln('50! = ', show(x));
  x := one; for i := 1 to 200 do x := mul(x, 2);
  writeln('2^200 = ', show(x), ' (', length(show(x)), ' цифр)')
end.
