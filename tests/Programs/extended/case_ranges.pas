type Colour = (red, green, blue, black);
var i: integer; k: Colour; q: int64;
begin
  for i := -3 to 12 do
    case i of
      low(integer)..-2: write('n');
      0, 2..4, 1 + 5: write('a');
      7: if i < 0 then write('never');
      8: if i < 0 then write('never') else write('8');
      11..maxint: write('z')
    else write('-'); write('.')
    end;
  writeln;
  for k := red to black do case k of green..blue: write(k); otherwise write('?') end;
  case i of 1000: write('never') end;
  q := 5000000000; case q of 705032704: writeln('cut'); 5000000000: writeln('wide') else end;
end.
