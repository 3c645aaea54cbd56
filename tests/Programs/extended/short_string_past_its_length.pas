program Past;
type Name = string[30];
var s, t: string[10]; c: 'a'..'z'; i: integer;
procedure Fill(var n: Name); begin n := 'abc' end;
procedure Choose(var x: char); begin x := 'q' end;
begin
  Fill(s);
  for i := 1 to 10 do if s[i] = 'c' then writeln(i);
  for i := 1 to 3 do t[i] := s[4 - i];
  for i := 1 to 3 do write(t[i]);
  Choose(c);
  writeln(length(t), c)
end.
