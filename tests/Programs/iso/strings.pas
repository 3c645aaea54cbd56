{$mode iso}
program Strings(output);
const greeting = 'abc';
type Three = packed array [1..3] of char;
var s, t: Three; other: packed array [1..3] of char; list: array [1..2] of Three;
procedure Compare(a, b: Three);
begin writeln(a, ' ', b, ord(a < b):2, ord(a <= b):2, ord(a = b):2, ord(a <> b):2, ord(a >= b):2, ord(a > b):2); a[1] := '?' end;
begin
  s := greeting; t := s; t[3] := 'd'; other := t;
  Compare(s, t); Compare(other, s); Compare(s, 'abc'); Compare('b  ', 'azz');
  list[1] := s; list[2] := 'xyz'; list[2, 1] := list[1][2];
  writeln(s, list[2], ord(other = t):2, ord('abb' < greeting):2)
end.
