type Colour = (red, green);
var i: integer; x: real; c: Colour; s: string;
begin
  i := -5; x := 1.5; c := green; s := 'abc';
  writeln(i, x, true, 'c', s, c, maxint);
  writeln('[', i:1, '][', i:4, '][', s:2, '][', s:5, '][', true:2, '][', false:7, '][', 'c':3, '][', '':2, '][', s:0, ']');
  writeln('[', i:-4, '][', s:-5, ']');
end.
