{$mode iso}
{ Not for fpc: it does not end the line first. What else page writes is the processor's to choose. }
program Paging(output);
var f: text; c: char;
begin
  rewrite(f); write(f, 'x'); page(f); reset(f);
  read(f, c); writeln(c, ord(eoln(f)):2)
end.
