uses math;
var i: integer; b: byte; big: int64; x: real;
begin
  i := -3; b := 200; big := 5000000000; x := 2.5;
  writeln(min(i, b), ' ', max(i, b), ' ', max(big, i), ' ', min(x, i):0:1, ' ', max(x, 2):0:1);
  writeln(power(2, 10):0:1, ' ', power(x, -2):0:3, ' ', power(i, 3):0:1, ' ', power(9, 0.5):0:1, ' ', power(0, 0):0:1);
  writeln(pi:0:10, ' ', abs(i), ' ', abs(-big), ' ', sqr(i), ' ', sqr(x):0:2, ' ', sqrt(b):0:4, ' ', odd(i), ' ', odd(big));
end.
