program Maze;
const H = 5; W = 9;
      dr: array[0..3] of shortint = (-1, 0, 1, 0);
      dc: array[0..3] of -1..1 = (0, 1, 0, -1);
var grid: array[1..H] of string[W]; r: integer;

function Walk(r, c: integer): boolean;
var d: integer;
begin
  Walk := false;
  if (r < 1) or (r > H) or (c < 1) or (c > W) then exit;
  if grid[r][c] = 'E' then begin Walk := true; exit end;
  if grid[r, c] <> '.' then exit;
  grid[r, c] := '*';
  for d := 0 to 3 do
    if Walk(r + dr[d], c + dc[d]) then exit(true);
  grid[r, c] := 'x';
end;

begin
  for r := 1 to H do readln(grid[r]);
  if Walk(1, 1) then writeln('Way out:') else writeln('Trapped');
  for r := 1 to H do writeln(grid[r]);
end.
