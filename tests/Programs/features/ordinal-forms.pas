{$mode objfpc}{$H+}
{ Enumerations with given values, casts as targets, and qwords among other ordinals. }
program OrdinalForms;
uses math;
type
  Month = (jan = 1, feb, mar);
  Trend = (falling := -1, level, rising);
  Coin = (penny = 1, nickel = 5, dime = 2 * 5, eleven);
  Status = (ok = 200, huge = 100000);
  Whole = 0..high(qword);
  Row = array [2..6] of byte;
const
  odds = [1, 3, 5] >< [3, 4];
var
  m: Month;
  t: Trend;
  purse: set of Coin;
  k: Coin;
  digits: set of byte;
  q: Whole;
  big: array of qword;
  c: char;
  short: shortstring;
  &type, i: integer;
  w, rest: word;
  u, v: cardinal;
  best: double;

function Square(n: integer): integer inline;
begin
  Square := n * n
end;

begin
  for m := low(Month) to high(Month) do write(m, '=', ord(m),  ' ');
  for t := rising downto falling do write(t:8, ord(t), ' ');
  writeln;
  purse := [penny, Coin.dime, eleven];
  for k in purse do write(k, '=', ord(k), ' ');
  writeln(Coin(5), ' ', ord(huge), ' ', ord(low(Status)), ' ', sizeof(Coin));
  case Coin(10) of
    nickel: writeln('five');
    dime: writeln('ten')
  end;

  q := 3;
  digits := [q, 7] >< ([1..3] + odds);
  for i in digits do write(i, ' ');
  q := high(Whole);
  big := [q, q - 1];
  writeln(big[1], ' ', rolqword(q - 1, 4), ' ', rorqword(1), ' ', bsrqword(q));

  c := 'a';
  inc(byte(c), 2);
  short := 'abcd';
  dec(byte(short[0]));
  byte(short[1]) := 65;
  i := 0;
  longword(i) := $FFFFFFFE;
  writeln(c, ' ', short, ' ', i);

  &type := Square(length(Row));
  divmod(&type, 7, w, rest);
  divmod(cardinal(4000000000), cardinal(7), u, v);
  writeln(&type, ' ', w, ' ', rest, ' ', u, ' ', v, ' ', ifthen(w > 5, 4));

  best := infinity;
  write(isinfinite(best), ' ', isnan(best), ' ', neginfinity < -maxdouble, ' ');
  for i := 3 to 5 do best := min(best, i / 2);
  writeln(best:0:1, ' ', sign(-best) = negativevalue);
  writeln(best mod 1:0:2, ' ', -725.5 mod 360:0:1, ' ', (best / 5) mod 0.1:0:1)
end.
