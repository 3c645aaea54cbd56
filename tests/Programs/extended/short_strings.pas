type Three = string[3];
var a: Three; b: string[5]; s: string; r: record name: Three end;
function Cut(x: Three): Three;
begin write(length(x), ' '); Cut := x + x end;
procedure Grow(var x: Three);
begin x := x + '!!!' end;
begin
  s := 'abcdefg'; a := s; b := s; writeln(a, ' ', b, ' ', a + b, ' ', a < b, ' ', a = 'abc');
  writeln(Cut(s)); writeln(Cut('z'));
  a := 'x'; Grow(a); r.name := b; a[1] := 'y'; writeln(a, r.name, length(a));
  readln(a, b); writeln(a, '|', b); read(a); read(s); writeln(a, '|', s);
end.
