program Deep;
var total: integer;
procedure Descend(n: integer; var sum: integer);
var below: integer;
  procedure Step;
  begin Descend(n - 1, below) end;
begin
  below := 0;
  if n mod 1000 = 1 then Step else if n > 0 then Descend(n - 1, below);
  sum := below + n mod 7
end;
begin Descend(500000, total); write(total) end.
