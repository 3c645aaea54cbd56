var t: array[0..65535] of byte; i: longint; x: dword; y: int64;
begin
  for i := 1 to 65535 do t[i] := t[i shr 1] + i and 1;
  for i := 1 to 3 do begin
    readln(x);
    writeln(binstr(x, 32), ' ', hexstr(x, 8), ' ', t[lo(x)] + t[hi(x)], ' ', dword(lo(x)) shl 16 + hi(x))
  end;
  y := 123456789012345; writeln(hi(y), ' ', lo(y))
end.
