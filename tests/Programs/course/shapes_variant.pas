program Shapes;
type
  Kind = (circle, rectangle, triangle);
  Point = record x, y: real end;
  Shape = record
    centre: Point;
    case what: Kind of
      circle: (radius: real);
      rectangle: (width, height: real);
      triangle: (sides: array[1..3] of real);
  end;
const Origin: Point = (x: 0; y: 0.5);
var all: array[1..3] of Shape; i: integer;

function Area(s: Shape): real;
var p: real;
begin
  with s do
    case what of
      circle: Area := Pi * sqr(radius);
      rectangle: Area := width * height;
      triangle: begin
        p := (sides[1] + sides[2] + sides[3]) / 2;
        Area := sqrt(p * (p - sides[1]) * (p - sides[2]) * (p - sides[3]))
      end;
    end;
end;

begin
  with all[1] do begin what := circle; radius := 1.5 end;
  with all[2] do begin what := rectangle; width := 2; height := 4.25 end;
  with all[3] do begin what := triangle; for i := 1 to 3 do sides[i] := i + 2 end;
  for i := 1 to 3 do
    with all[i], centre do
    begin
      centre := Origin; x := x + i;
      writeln(what, ' at (', x:0:1, ', ', y:0:1, ') has area ', Area(all[i]):0:3);
    end;
end.
