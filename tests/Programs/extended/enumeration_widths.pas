type Colour = (Red, darkGreen);
var c: Colour; s: string;
begin
  for c := Red to darkGreen do writeln('[', c, '][', c:2, '][', c:12, ']');
  c := darkGreen; str(c, s); writeln(s, length(s));
end.
