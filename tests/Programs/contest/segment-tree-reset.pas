type tree = record sum, tag: array[1..64] of int64; ops: longint end;
var t: tree; k, l, r, v: longint;
function upd(o, a, b: longint): int64;
var m: longint;
begin
  if (r < a) or (b < l) then exit(0);
  if (l <= a) and (b <= r) then begin t.tag[o] += v; t.sum[o] += int64(v) * (b - a + 1); exit(t.sum[o]) end;
  if l > a then m := l else m := a;
  if r < b then m := r - m + 1 else m := b - m + 1;
  t.sum[o] += int64(v) * m; result := t.tag[o] * m; m := (a + b) shr 1;
  result += upd(o shl 1, a, m); result += upd(o shl 1 or 1, m + 1, b)
end;
begin
  for k := 1 to 5 do begin
    read(l, r, v);
    if l = 0 then with t do begin fillchar(sum, sizeof(sum), 0); fillchar(t.tag, sizeof(t.tag), 0) end
    else begin inc(t.ops); writeln(t.ops, ' ', upd(1, 1, 16)) end
  end
end.
