{$mode iso}
{ Not for fpc: it does not finish compiling this program. }
program Jumps(output);
label 0, 7, 9999;
var i, j: integer;
procedure Own;
label 7;
begin goto 7; write('never'); 7: write('own') end;
begin
  i := 0;
  0: i := i + 1; if i < 3 then goto 0;
  write(i:2);
  for i := 1 to 9 do for j := 1 to 9 do if i * j = 12 then begin write(i:2, j:2); goto 7 end;
  write('never');
  7: Own;
  i := 1; while i > 0 do repeat case i of 1: goto 9999 end until i = 0;
  9999: writeln
end.
