{$mode iso}
program Sets(output);
type Small = set of 0..255; Day = (mon, tue, wed);
var a, b: Small; i, j: integer; days: set of Day; flags: packed set of Boolean; letters: set of 'a'..'z';
procedure Show(s: Small);
var i: integer;
begin for i := 0 to 255 do if i in s then write(i:4); writeln(' .') end;
begin
  i := 62; j := 65; a := [0, i..j, 255]; b := [j..i] + [63, 64, 127..128];
  Show(a); Show(b); Show(a + b); Show(a * b); Show(a - b); Show([]); Show([i, i, i + 1]);
  writeln(ord(a = b):2, ord(a <> b):2, ord(a * b <= a):2, ord(a >= b):2, ord([] <= b):2, ord(a >= a):2, ord([] = a - a):2);
  i := 1000; j := -1; writeln(ord(i in a):2, ord(j in a):2, ord(i in []):2);
  days := [mon..wed] - [tue]; flags := [i > 0]; letters := ['x'..'z'];
  writeln(ord(tue in days):2, ord(wed in days):2, ord(true in flags):2, ord(false in flags):2, ord('a' in letters):2)
end.
