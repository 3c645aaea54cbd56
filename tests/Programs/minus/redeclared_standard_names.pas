program Redeclared;
type Box = record write, integer, true: integer end;
var b: Box;
procedure Show(n: integer);
begin write(n) end;
procedure Swapped;
const no = false; true = no; read = 12;
var Boolean: integer;
  procedure write(n: integer);
  begin Show(-n) end;
begin
  Boolean := read;
  if true then write(1) else write(Boolean)
end;
procedure Retyped;
type integer = array [false..true] of Box;
var pair: integer;
begin pair[true].integer := 5; Show(pair[true].integer) end;
begin b.write := 3; b.true := 4; write(b.write * b.true); Swapped; Retyped end.
