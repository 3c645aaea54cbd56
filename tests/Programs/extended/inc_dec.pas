type Colour = (red, green, blue);
var i: integer; c: char; k: Colour; b: boolean; a: array[1..3] of byte; calls: integer; q: int64;
function Next: integer;
begin inc(calls); Next := calls end;
begin
  inc(i); inc(i, 10); dec(i, -5); dec(i); writeln(i);
  c := 'a'; inc(c, 3); dec(c); inc(k, 2); dec(k); inc(b); writeln(c, k, b);
  inc(a[Next], 255); inc(a[Next]); writeln(a[1], ' ', a[2], ' ', calls);
  q := maxint; inc(q, q); writeln(q);
end.
