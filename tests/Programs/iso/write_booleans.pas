{$mode iso}
{ The case of the letters is the processor's to choose, so they are read back and made small. }
program Booleans(output);
var f: text; c: char;
begin
  rewrite(f); writeln(f, true:6, false:6, '|', true:1, false:3, '|', 1 < 2:4); reset(f);
  while not eoln(f) do
  begin
    read(f, c);
    if c in ['A'..'Z'] then write(chr(ord(c) - ord('A') + ord('a'))) else write(c)
  end;
  writeln
end.
