{$mode iso}
program TextFiles(output);
var f: text; c: char; i, j: integer; x, y: real;
begin
  rewrite(f); writeln(f, 'ab'); writeln(f); writeln(f, ' -12 +7x 1.5e2 3'); writeln(f, 'skipped'); writeln(f, 9:4);
  reset(f);
  write(f^); get(f); read(f, c); write(c, ord(eoln(f)):2);
  read(f, c); writeln(ord(c):3, ord(eoln(f)):2);
  read(f, i, j, c, x, y); writeln(i:4, j:2, c, x:6:1, y:4:1, ord(eoln(f)):2);
  readln(f); readln(f); readln(f, i); writeln(i:1, ord(eof(f)):2)
end.
