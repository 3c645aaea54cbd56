uses math;
var i: integer = 3; x: real = 1.5; b: byte = $A7; w: word = $1234; l: longint = -2; q: int64 = $1122334455667788;
begin
  writeln(2 ** 10, ' ', i ** i, ' ', 2 ** 62, ' ', 0 ** 0, ' ', (-2) ** 3);
  writeln(-i ** 2, ' ', 2 ** 3 ** 2, ' ', 2 * i ** 2, ' ', 2 ** (-1));
  writeln(x ** 2:0:2, ' ', 2 ** x:0:4, ' ', 9.0 ** 0.5:0:1);
  writeln(hi(b), ' ', lo(b), ' ', hi(w), ' ', lo(w), ' ', hi(l), ' ', lo(l), ' ', hi(q), ' ', lo(q));
  writeln(binstr(b, 10), ' ', binstr(w, 4), ' ', hexstr(l, 8), ' ', hexstr(q, 18), ' ', octstr(b, 4))
end.
