{ The shortest paths between all towns of a road map, by Floyd and Warshall: a dynamic array of dynamic arrays. }
program Paths;
{$mode objfpc}
const
  Far = 100000000;
type
  Table = array of array of integer;
var
  distance: Table;
  seed, total: int64;
  map, i, j: integer;

function Draw(limit: integer): integer;
begin
  seed := (seed * 48271) mod 2147483647;
  Draw := seed mod limit
end;

procedure BuildRoads(var d: Table; towns: integer);
var
  i, j, road: integer;
begin
  setlength(d, towns, towns);
  for i := 0 to high(d) do
    for j := 0 to high(d[i]) do
      if i = j then d[i, j] := 0 else d[i, j] := Far;
  for road := 1 to 6 * towns do
  begin
    i := Draw(towns);
    j := Draw(towns);
    if i <> j then d[i, j] := 1 + Draw(100)
  end
end;

procedure Shorten(var d: Table);
var
  i, j, via: integer;
begin
  for via := 0 to high(d) do
    for i := 0 to high(d) do
      for j := 0 to high(d) do
        if d[i, via] + d[via, j] < d[i, j] then
          d[i, j] := d[i, via] + d[via, j]
end;

begin
  seed := 5;
  for map := 1 to 4 do
  begin
    BuildRoads(distance, 500 + 20 * map);
    Shorten(distance);
    total := 0;
    for i := 0 to high(distance) do
      for j := 0 to high(distance) do
        if distance[i, j] < Far then total := total + distance[i, j];
    writeln(length(distance), ' towns, ', total, ' km in all')
  end
end.
