uses math;
const Data: array[1..5] of double = (2, 4, 4, 5, 10); Ints: array[0..2] of integer = (3, -8, 6);
var q, r: longint; s, c: float;
begin
  writeln(sum(Data):0:2, ' ', mean(Data):0:2, ' ', stddev(Data):0:4, ' ', variance(Data):0:2, ' ', sumofsquares(Data):0:0);
  writeln(maxvalue(Data):0:1, ' ', minvalue(Data):0:1, ' ', maxintvalue(Ints), ' ', minvalue(Ints));
  writeln(sign(-4), sign(0), sign(0.1), ' ', ensurerange(15, 1, 9), ' ', inrange(9, 1, 9), ' ', comparevalue(1, 2));
  writeln(hypot(5, 12):0:1, ' ', arctan2(-1, -1):0:5, ' ', degtorad(90):0:5, ' ', logn(3, 81):0:3, ' ', intpower(2, -3):0:3);
  writeln(sinh(1):0:5, ' ', cosh(1):0:5, ' ', tanh(1):0:5, ' ', cot(1):0:5, ' ', ldexp(3, 4):0:0);
  divmod(17, 5, q, r); sincos(0.5, s, c); writeln(q, ' ', r, ' ', s:0:4, ' ', c:0:4);
  writeln(roundto(1234.567, -2):0:3, ' ', roundto(1250, 2):0:0, ' ', simpleroundto(2.5, 0):0:0, ' ', floor64(-7.5));
  writeln(iszero(1e-20), samevalue(1.0, 1.05, 0.1))
end.
