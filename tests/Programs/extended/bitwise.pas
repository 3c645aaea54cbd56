var a, b: integer; small: byte; w: word; c: cardinal; q: int64;
begin
  a := 12; b := -10; small := $0F; w := 1; c := $80000000; q := 1;
  writeln(a and b, ' ', a or b, ' ', a xor b, ' ', not a, ' ', not b, ' ', not small, ' ', not w, ' ', not c, ' ', not q);
  writeln(a shl 4, ' ', a shr 2, ' ', small shl 8, ' ', c shr 31, ' ', q shl 40, ' ', (q shl 62) shr 60, ' ', 1 shl 40);
  writeln(1 + a and 4, ' ', a or 1 * 2, ' ', a xor 5 + 1, ' ', 1 shl 2 + 1, ' ', true xor true, ' ', (a > 0) xor (b > 0));
  writeln($ff, ' ', $7FFFFFFF, ' ', -$10, ' ', $100000000);
end.
