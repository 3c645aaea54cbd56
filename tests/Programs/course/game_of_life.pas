program Life;
const Size = 8; Last = Size - 1; Glyph: array[false..true] of char = ('.', 'O');
type World = array[0..Last, 0..Last] of boolean;
var now, next: World; g, x, y: integer;

function Neighbours(const w: World; x, y: integer): byte;
var i, j: shortint;
begin
  result := 0;
  for i := -1 to 1 do
    for j := -1 to 1 do
    begin
      if (i = 0) and (j = 0) then continue;
      inc(result, ord(w[(x + i + Size) mod Size, (y + j + Size) mod Size]));
    end;
end;

begin
  now[0,1] := true; now[1,2] := true; now[2,0] := true; now[2,1] := true; now[2,2] := true;
  for g := 1 to 22 do
  begin
    for x := 0 to Last do
      for y := 0 to Last do
        case Neighbours(now, x, y) of
          2: next[x,y] := now[x,y];
          3: next[x,y] := true;
          0..1, 4..8: next[x,y] := false;
        end;
    now := next;
  end;
  for x := 0 to Last do begin for y := 0 to Last do write(Glyph[now[x,y]]); writeln end;
end.
