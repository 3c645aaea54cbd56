const
  n = 2 * 3 + 1; half = n div 2; ratio = n / 2; name = 'ab' + 'c' + #33; big = maxint + 1; mask = 1 shl n - 1;
  yes = (n > 3) and not false; letter = chr(ord('a') + n); size = length(name); after = succ(letter);
  odds = [1, 3] + [5..n]; whole = trunc(ratio) + round(2.5) + abs(-1) + sqr(2);
type Index = -n..n * 2; Text5 = string[half + 2];
var a: array[0..n - 1, half..half + 1] of Index; t: Text5;
begin
  t := name + name;
  writeln(n, ' ', half, ' ', ratio:0:1, ' ', name, ' ', big, ' ', mask, ' ', yes, ' ', letter, after, size, ' ', whole);
  writeln(6 in odds, 2 in odds, ' ', high(a), ' ', low(Index), ' ', t, ' ', name[2]);
end.
