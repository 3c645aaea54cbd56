{ Prints the primes below 50, by the sieve of Eratosthenes. }
program Primes;
const limit = 50;
type Flags = array [2..limit] of Boolean;
var composite: Flags; n: integer;

procedure StrikeMultiples(prime: integer);
var multiple: integer;
begin
  multiple := prime * prime;
  while multiple <= limit do
  begin
    composite[multiple] := true;
    multiple := multiple + prime
  end
end;

begin
  n := 2;
  while n <= limit do begin composite[n] := false; n := n + 1 end;
  n := 2;
  while n < limit do
  begin
    if not composite[n] then
    begin
      write(n);
      StrikeMultiples(n)
    end;
    n := n + 1
  end
end.
