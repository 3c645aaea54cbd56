{$R-,Q-}
var seed: cardinal = 2463534242; t: array[1..1024] of longint; i, j, x: longint; inv: int64;
function rnd: cardinal;
begin
  seed := seed xor (seed shl 13); seed := seed xor (seed shr 17); seed := seed xor (seed shl 5); rnd := seed
end;
begin
  for i := 1 to 5000 do begin
    x := rnd mod 1024 + 1; inv += i - 1; j := x;
    while j > 0 do begin inv -= t[j]; j -= j and -j end;
    while x <= 1024 do begin inc(t[x]); x += x and (-x) end
  end;
  writeln(inv, ' ', seed, ' ', longint(seed))
end.
