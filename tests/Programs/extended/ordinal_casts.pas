type Colour = (red, green, blue);
var i: integer; q: int64;
begin
  i := 300; writeln(byte(i), ' ', shortint(i + 100), ' ', word(-i), ' ', smallint(i * 200), ' ', cardinal(-i));
  q := 5000000000; writeln(longint(q), ' ', integer(-q), ' ', int64(i) * maxint);
  i := 65; writeln(char(i), integer('a'), byte(true), boolean(i - 64), boolean(0), Colour(i - 63), integer(green));
end.
