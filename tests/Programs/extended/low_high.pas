type Colour = (red, green, blue); Small = -3..4; Grid = array[Small, 'a'..'e'] of Colour;
const Count = high(Small) - low(Small) + 1;
var g: Grid; byColour: array[Colour] of integer; s: string[7]; sized: array[low(Small)..Count] of char;
begin
  writeln(low(Colour), high(Colour), low(Small), high(Small), low(boolean), high(boolean), ord(low(char)));
  writeln(low(g), high(Grid), low(g[0]), high(g[0]), high(g[0, 'a']), high(byColour), high(s), high(sized));
  writeln(length(g), ' ', length(byColour));
end.
