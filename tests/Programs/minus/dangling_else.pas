program Dangling;
procedure Check(p, q: Boolean);
begin
  if p then if q then write(1) else write(2);
  if p then begin if q then write(3) end else write(4);
  if p then while q do if p then q := false else write(5) else write(6);
  if p then else write(7);
  if q then;;
  begin end
end;
begin Check(true, true); Check(true, false); Check(false, true) end.
