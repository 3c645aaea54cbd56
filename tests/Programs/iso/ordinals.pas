{$mode iso}
program Ordinals(output);
type Colour = (red, green, blue); Warm = red..green; Digit = '0'..'9'; Offset = -2..2;
var c: Colour; w: Warm; d: Digit; o: Offset; b: Boolean;
begin
  for c := blue downto red do write(ord(c):2);
  w := red; c := succ(w); writeln(ord(c):2, ord(pred(c)):2, ord(w < c):2);
  for d := '7' to '9' do write(d, ord(d) - ord('0'):2, ' ');
  writeln(chr(ord('a') + 2), succ('y'), pred('B'));
  for o := -2 to 2 do write(o * 100:5);
  for b := false to true do write(ord(b):2, ord(not b):2, ord(b <= false):2);
  writeln(ord(succ(false)):2)
end.
