{$mode iso}
program Formats(output);
var s: packed array [1..5] of char; w: integer; x: real;
begin
  s := 'hello'; x := -3.14159;
  for w := 1 to 7 do writeln('[', s:w, '][', -123:w, '][', 'c':w, '][', x:w:2, '][', 'abc':w, ']');
  x := 0.996; writeln(x:1:2, x:8:1, x * 1000:10:3);
  x := 0; writeln(x:5:1, 0:1, s);
  write(output, 'a'); writeln(output); writeln; writeln(output, 'b', 'c')
end.
