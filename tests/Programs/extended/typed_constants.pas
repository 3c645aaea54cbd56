type Colour = (red, green); Point = record x, y: integer end; Link = ^Point;
const
  origin: Point = (x: 1; y: -2); path: array[Colour] of Point = ((x: 3; y: 4), (x: 5; y: 6));
  grid: array[1..2, 1..2] of real = ((1, 2.5), (3, 4)); letters: array[1..3] of char = 'abc';
  names: array[boolean] of string = ('no', 'y'); none: Link = nil; marks: set of char = ['a'..'c']; favourite: Colour = green;
var counter: integer = 10; title: string[4] = 'init';
procedure Count;
const kept: integer = 0;
var fresh: integer = 100; pair: array[1..2] of integer = (1, 2);
begin inc(kept); inc(fresh); inc(pair[2]); writeln(kept, ' ', fresh, ' ', pair[2]) end;
begin
  writeln(origin.y, path[green].x, grid[1, 2]:4:1, letters, names[true], none = nil, 'b' in marks, favourite, counter, title);
  origin.x := 9; writeln(origin.x);
  Count; Count;
end.
