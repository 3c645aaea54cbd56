{$mode iso}
{ Not for fpc: its page writes no form feed. }
program lastline(output);
{ However its last line was left, a text file has a line end there. }
var
  f: text;

procedure show;
var
  c: char;
begin
  reset(f);
  while not eof(f) do
  begin
    while not eoln(f) do
    begin
      read(f, c);
      write(ord(c):4)
    end;
    readln(f);
    write(' /')
  end;
  writeln
end;

begin
  rewrite(f); page(f); show;
  rewrite(f); write(f, 'a'); page(f); show;
  rewrite(f); writeln(f, 'a'); page(f); page(f); show;
  rewrite(f); page(f); write(f, 'b'); show; show;
  rewrite(f); show
end.
