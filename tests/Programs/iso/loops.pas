{$mode iso}
program Loops(output);
var i, n: integer; c: char; small: 1..3;
function Limit: integer;
begin write('L'); Limit := 3 end;
begin
  n := 3; for i := 1 to n do begin n := n + 1; write(i:2) end; writeln(n:2);
  for i := 1 to Limit do write(i:2); writeln;
  for i := 1 to 0 do write('never'); for i := 0 downto 1 do write('never');
  for i := maxint - 1 to maxint do write(maxint - i:2);
  for i := -maxint + 1 downto -maxint do write(maxint + i:2);
  for small := 3 downto 1 do write(small:2); writeln;
  n := 0; for c := chr(0) to chr(255) do n := n + 1; writeln(n:1);
  i := 2; for i := i to i + 1 do write(i:2); writeln;
  repeat n := n div 5; write(n:3); until n = 0; repeat until true;
  while n > 0 do write('never'); writeln
end.
