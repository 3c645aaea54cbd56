{$I-}
var t: text; f: file of byte; b: byte; n: integer;
begin
  assign(t, 'missing.txt'); reset(t); n := ioresult; writeln(n, ' ', ioresult);
  append(t); n := ioresult; writeln(n);
  erase(t); n := ioresult; writeln(n);
  close(t); n := ioresult; writeln(n);
  writeln(t, 'x'); n := ioresult; writeln(n);
  rewrite(t); n := ioresult; writeln(n);
  readln(t); n := ioresult; writeln(n);
  writeln(t, 'abc'); close(t); reset(t); write(t, 'x'); n := ioresult; writeln(n);
  read(t, n); n := ioresult; writeln(n); close(t);
  assign(f, 'empty.bin'); rewrite(f); reset(f); read(f, b); n := ioresult; writeln(n); close(f);
end.
