program pastlength;
{ A short string keeps the characters that were stored past its length. }
type
  entry = record name: string[20] end;
var
  s, t: string[20];
  one, two: entry;
  i: integer;
begin
  s[1] := 'O'; s[2] := 'K'; setlength(s, 2);
  writeln(s);

  s := 'ab';
  for i := 3 to 20 do s[i] := chr(ord('a') + i - 1);
  setlength(s, 5); writeln(s);
  s := s + '!';
  setlength(s, 20); writeln(s);
  setlength(s, 1); setlength(s, 3); writeln(s);

  one.name := 'x'; one.name[2] := 'y';
  two := one;
  one.name[2] := 'z';
  setlength(one.name, 2); setlength(two.name, 2);
  writeln(one.name, ' ', two.name);

  s := 'a'; s := s + 'b'; s[3] := 'c';
  t := s; t := t + '?';
  setlength(s, 3);
  writeln(s, ' ', t)
end.
