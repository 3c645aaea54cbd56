var i: integer; x: real; s: string; t: string[3]; m: set of 1..9; r: record a: array[1..2] of integer end;
begin
  i := 5; i += 2; i *= 1 + 2; i -= 4 - 1; x := 1; x += i; x /= 4; x *= 2; x -= 0.25;
  s := 'a'; s += 'b'; s += s + 'c'; t := 'xy'; t += 'zw';
  m := [1..4]; m += [9]; m -= [2]; m *= [1..3, 9]; r.a[2] += 6;
  writeln(i, ' ', x:0:2, ' ', s, ' ', t, ' ', m = [1, 3, 9], ' ', r.a[2]);
end.
