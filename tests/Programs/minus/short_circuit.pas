program ShortCircuit;
type Row = array [1..3] of integer;
var r: Row; i, zero: integer; b: Boolean;
begin
  r[1] := 5; r[2] := 5; r[3] := 5; i := 1; zero := 0;
  while (i <= 3) and (r[i] = 5) do i := i + 1;
  write(i);
  b := (zero = 0) or (1 div zero = 1);
  if b and not ((i < 4) and (r[i] = 0)) then write(1);
  if (i > 3) or (r[i] = 0) and (1 mod zero = 0) then write(2)
end.
