// A shift works in 32 bits unless its left operand has 64, and shr brings in zeros.
var a, n: integer; c: cardinal; q: int64;
begin
  a := -16; q := -16; c := $C0000000; n := 31;
  writeln(a shr 2, ' ', q shr 2, ' ', c shl 1, ' ', a shl 28);
  a := 1; writeln(a shl n, ' ', int64(a) shl n);
end.
