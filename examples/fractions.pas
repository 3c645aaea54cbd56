{ Adds 1/1 + 1/2 + ... + 1/n exactly, and prints the numerator and the denominator. Records travel by value. }
program Fractions;
type Fraction = record top, bottom: integer end;
var sum, term: Fraction; n: integer;

procedure Gcd(a, b: integer; var divisor: integer);
begin
  if b = 0 then divisor := a else Gcd(b, a mod b, divisor)
end;

procedure Add(x, y: Fraction; var sum: Fraction);
var common: integer;
begin
  sum.top := x.top * y.bottom + y.top * x.bottom;
  sum.bottom := x.bottom * y.bottom;
  Gcd(sum.top, sum.bottom, common);
  sum.top := sum.top div common;
  sum.bottom := sum.bottom div common
end;

begin
  read(n);
  sum.top := 0; sum.bottom := 1;
  term.top := 1; term.bottom := 1;
  while term.bottom <= n do
  begin
    Add(sum, term, sum);
    term.bottom := term.bottom + 1
  end;
  write(sum.top);
  write(sum.bottom)
end.
