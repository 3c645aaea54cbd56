{ Shortest distances from town 1, by Dijkstra's method.
  The input has the numbers of towns and roads, then the two ends and the length of each road. }
program Routes;
const capacity = 50; far = 1000000000;
type
  Town = record distance: integer; settled: Boolean end;
  Towns = array [1..capacity] of Town;
  Row = array [1..capacity] of integer;
  Lengths = array [1..capacity] of Row;
var map: Towns; road: Lengths; count, current: integer;

procedure ReadMap;
var roads, a, b: integer;
begin
  read(count); read(roads);
  a := 1;
  while a <= count do
  begin
    map[a].distance := far; map[a].settled := false; b := 1;
    while b <= count do begin road[a][b] := 0; b := b + 1 end;
    a := a + 1
  end;
  while roads > 0 do
  begin
    read(a); read(b); read(road[a][b]);
    road[b][a] := road[a][b];
    roads := roads - 1
  end;
  map[1].distance := 0
end;

{ Settles a town and moves on to the nearest one that is still open, or to 0 if there is none. }
procedure Advance(var here: integer);
var there, nearest, least: integer;

  procedure Consider(var candidate: Town; length: integer);
  begin
    if (length > 0) and (map[here].distance + length < candidate.distance) then
      candidate.distance := map[here].distance + length;
    if candidate.distance < least then begin least := candidate.distance; nearest := there end
  end;

begin
  map[here].settled := true;
  nearest := 0; least := far; there := 1;
  while there <= count do
  begin
    if not map[there].settled then Consider(map[there], road[here][there]);
    there := there + 1
  end;
  here := nearest
end;

begin
  ReadMap;
  current := 1;
  while current <> 0 do Advance(current);
  current := 1;
  while current <= count do begin write(map[current].distance); current := current + 1 end
end.
