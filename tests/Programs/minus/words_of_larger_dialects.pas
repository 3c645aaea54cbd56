{ Only twenty words are reserved. }
program Words;
const nil = 0; to = 3;
type set = array [nil..to] of integer; file = record label, case: integer end;
var for, until, in, string, maxint, real: integer; with: set; packed: file;
procedure repeat(function: integer; var goto: integer);
begin goto := function * to end;
begin
  for := nil;
  while for <= to do begin repeat(for, with[for]); for := for + 1 end;
  until := with[to]; in := with[1]; string := until - in; maxint := 1; real := 2;
  packed.label := string; packed.case := maxint + real;
  write(for); write(packed.label); write(packed.case)
end.
