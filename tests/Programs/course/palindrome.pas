program Palindromes;
uses SysUtils;
var s: string;

function Letters(s: string): string;
var i: integer;
begin
  s := UpperCase(s);
  for i := Length(s) downto 1 do
    if not (s[i] in ['A'..'Z', '0'..'9']) then Delete(s, i, 1);
  Letters := s;
end;

function IsPal(s: string): boolean;
begin
  if Length(s) < 2 then IsPal := true
  else IsPal := (s[1] = s[Length(s)]) and IsPal(Copy(s, 2, Length(s) - 2));
end;

begin
  readln(s);
  while Trim(s) <> '' do
  begin
    write('"', Trim(s), '" is ');
    if not IsPal(Letters(s)) then write('not ');
    writeln('a palindrome (' + IntToStr(Length(Letters(s))) + ' letters)');
    readln(s);
  end;
end.
