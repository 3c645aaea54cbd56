{ Counts primes by Miller and Rabin's test, and coprime pairs by Euclid's: 64-bit modular powers and gcd. }
program Modular;
const
  First = 2000000000;
var
  n, primes, coprime: int64;
  a, b: integer;

function PowerMod(base, exponent, modulus: int64): int64;
var
  product: int64;
begin
  product := 1;
  base := base mod modulus;
  while exponent > 0 do
  begin
    if odd(exponent) then
      product := product * base mod modulus;
    base := base * base mod modulus;
    exponent := exponent div 2
  end;
  PowerMod := product
end;

function Passes(n, witness: int64): boolean;
var
  d, x: int64;
  twos, i: integer;
begin
  d := n - 1;
  twos := 0;
  while d mod 2 = 0 do
  begin
    d := d div 2;
    inc(twos)
  end;
  x := PowerMod(witness, d, n);
  if (x = 1) or (x = n - 1) then exit(true);
  for i := 2 to twos do
  begin
    x := x * x mod n;
    if x = n - 1 then exit(true)
  end;
  Passes := false
end;

function Gcd(a, b: int64): int64;
var
  rest: int64;
begin
  while b <> 0 do
  begin
    rest := a mod b;
    a := b;
    b := rest
  end;
  Gcd := a
end;

begin
  primes := 0;
  n := First + 1;
  while n < First + 3000000 do
  begin
    if Passes(n, 2) and Passes(n, 7) and Passes(n, 61) then inc(primes);
    n := n + 2
  end;
  writeln(primes, ' primes');

  coprime := 0;
  for a := 1 to 2500 do
    for b := 1 to 2500 do
      if Gcd(int64(a) * 1000003, int64(b) * 999983 + 1) = 1 then inc(coprime);
  writeln(coprime, ' coprime pairs')
end.
