var b: byte; si: shortint; sm: smallint; w: word; l: longint; c: cardinal; q: int64;
begin
  writeln(low(b), ' ', high(b), ' ', low(shortint), ' ', high(si), ' ', low(sm), ' ', high(smallint), ' ', high(word));
  writeln(low(l), ' ', high(integer), ' ', high(cardinal), ' ', low(int64), ' ', high(q));
  b := 255; si := -128; sm := -32768; w := 65535; l := low(l); c := 4294967295;
  writeln(b + b, ' ', b * w, ' ', si - b, ' ', -si, ' ', sm * sm, ' ', w * w, ' ', l - 1, ' ', c + 1, ' ', c + l, ' ', b - w);
  writeln(c > l, ' ', c div 2, ' ', c mod 10, ' ', c / 2:0:1, ' ', si < b);
  q := c; q := q * 1000000 + l; writeln(q); q := high(int64); writeln(q - 1, ' ', -q);
end.
