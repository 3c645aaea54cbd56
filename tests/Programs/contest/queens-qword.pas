var rows: array[0..7] of qword; board: qword; count: longint;
procedure go(r: longint; col, a, b: dword);
var free, bit: dword;
begin
  if r = 8 then begin
    inc(count); board := 0;
    for bit := 0 to 7 do board := board or (rows[bit] shl (8 * bit));
    if count mod 23 = 1 then writeln(board:21, ' ', hexstr(board, 16), ' ', popcnt(board));
    exit
  end;
  free := not (col or a or b) and 255;
  while free <> 0 do begin
    bit := free and not (free - 1); free := free xor bit; rows[r] := bit;
    go(r + 1, col or bit, (a or bit) shl 1, (b or bit) shr 1)
  end
end;
begin go(0, 0, 0, 0); writeln(count) end.
