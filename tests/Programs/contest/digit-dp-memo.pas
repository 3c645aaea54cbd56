var memo: array[0..19, 0..9, boolean] of int64; d: array[1..19] of int8;
function go(p, last: int32; tight: boolean): int64;
var x, top: int32;
begin
  if p = 0 then exit(1);
  if memo[p, last, tight] <> -1 then exit(memo[p, last, tight]);
  result := 0; top := 9; if tight then top := d[p];
  for x := 0 to top do if (x <> 4) and not ((last = 6) and (x = 2)) then result += go(p - 1, x, tight and (x = top));
  memo[p, last, tight] := result
end;
var n: uint64; k: uint8;
begin
  repeat
    read(n); if n = 0 then halt;
    fillchar(memo, sizeof(memo), byte(-1)); k := 0;
    while n > 0 do begin inc(k); d[k] := n mod 10; n := n div 10 end;
    writeln(go(k, 0, true) - 1)
  until false
end.
