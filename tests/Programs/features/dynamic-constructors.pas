type TInts = array of integer; TGrid = array of TInts;
const Primes: TInts = (2, 3, 5); Names: array of string = ('ann', 'bo');
var a: TInts = (7, 8); none: TInts = (); g: TGrid = ((1), (2, 3)); r: array of real; i: integer;
begin
  writeln(length(Primes), Primes[2], Names[1], a[1], length(none), g[1, 1]);
  a := [1, 1, a[0] + a[1]]; writeln(length(a), ' ', a[2]);
  a := [4, 5, 6, 7]; writeln(high(a), a[0]);
  g := [[1, 2], [], a]; a[0] := 9; writeln(length(g), length(g[1]), g[2, 0]);
  r := [1, 2.5]; writeln(r[0] + r[1]:0:1);
  for i := 1 to 2 do begin a := [0, i]; inc(a[0]); writeln(a[0], a[1]) end;
  a := []; writeln(a = nil)
end.
