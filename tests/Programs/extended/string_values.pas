// Strings are values: a change to one never shows in a copy.
type Box = record s: string end;
var a, b: string; x, y: Box; list, other: array[1..2] of string; p: ^string; i: integer;
procedure Spoil(s: string);
begin s[1] := '#'; s := s + '#' end;
function Literal: string;
begin result := 'lit'; result[1] := succ(result[1]) end;
procedure Aliased(value: string; var same: string);
begin same[1] := 'Z'; same := same + '+'; writeln(value, ' ', same) end;
begin
  a := 'abc'; b := a; b[2] := 'X'; Spoil(a); writeln(a, ' ', b);
  a := a + 'd'; b := a; a := a + 'e'; b := b + 'f'; writeln(a, ' ', b);
  a[1] := 'A'; x.s := a; y := x; y.s[2] := '-'; a[3] := '='; writeln(a, ' ', x.s, ' ', y.s);
  list[1] := a; list[1][1] := '1'; other := list; other[1][1] := '2'; list[1][2] := '3'; writeln(list[1], other[1], length(other[2]));
  new(p); p^ := a; p^[1] := 'p'; writeln(p^, ' ', a, ' ', Literal, Literal);
  Aliased(a, a);
  a := ''; for i := 1 to 200000 do a := a + 'x'; for i := 1 to length(a) do a[i] := chr(48 + i mod 10);
  writeln(length(a), ' ', copy(a, 199995, 9));
end.
