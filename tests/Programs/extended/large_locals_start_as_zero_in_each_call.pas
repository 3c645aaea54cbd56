{ Not for fpc: its local variables are undefined until they are set. }
program Fresh;
type
  Item = record key: integer; weight: real end;
  Items = array [-5..500] of Item;
  Grid = array [1..40, 1..40] of word;
var source: Items; way: integer;

procedure Bump(var n: integer); begin inc(n) end;
procedure Fill(var g: Grid); begin g[1, 1] := 1; g[40, 40] := 1 end;

function Dirty(way, depth: integer): integer;
var a: Items; g: Grid; i, j: integer;
begin
  result := 0;
  for i := -5 to 500 do result += a[i].key + round(a[i].weight);
  for i := 1 to 40 do for j := 1 to 40 do result += g[i, j];
  case way of
    1: begin a[-5].key := 1; a[500].weight := 1 end;
    2: with a[7] do weight := 1;
    3: Bump(a[499].key);
    4: a := source;
    5: Fill(g);
    6: begin g[40][40] := 1; exit end;
    7: a[3] := source[500]
  end;
  if depth > 0 then result += Dirty(way, depth - 1)
end;

begin
  source[-5].key := 1; source[500].weight := 1;
  for way := 0 to 8 do write(Dirty(way, 2), Dirty(0, 2));
  writeln
end.
