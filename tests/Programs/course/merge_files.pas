program merge_files;
const HIGH_VALUE = 9999;
type numbers = file of integer;
var a, b, c : numbers; x, y, i : integer;

procedure next(var f : numbers; var v : integer);
begin
  if eof(f) then v := HIGH_VALUE else read(f, v);
end;

begin
  assign(a, 'a.bin'); assign(b, 'b.bin'); assign(c, 'merged.tmp');
  rewrite(a); for i := 1 to 6 do write(a, i); x := 40; y := 41; write(a, x, y);
  rewrite(b); for i := 1 to 5 do begin x := sqr(i) - 2; write(b, x) end;
  reset(a); reset(b); rewrite(c);
  next(a, x); next(b, y);
  while (x <> HIGH_VALUE) or (y <> HIGH_VALUE) do
    if x <= y then begin write(c, x); next(a, x) end
    else begin write(c, y); next(b, y) end;
  close(a); close(b); close(c);
  erase(a); erase(b);
  rename(c, 'a.bin');
  reset(a);
  for i := filesize(a) - 1 downto 0 do begin seek(a, i); read(a, x); write(x:3) end;
  writeln;
  close(a);
end.
