{ Not for fpc: it leaves local variables as it finds them. }
program Zero;
type Large = array [1..100000] of integer; Both = record flag: Boolean; l: Large end;
var g: integer;
procedure Dirty;
var n: integer; b: Both;
begin
  write(n); write(b.l[100000]);
  if not b.flag then write(1);
  n := 5; b.l[100000] := 6; b.flag := true
end;
begin write(g); Dirty; Dirty end.
