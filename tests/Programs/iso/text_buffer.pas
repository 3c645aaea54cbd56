{$mode iso}
{ Not for fpc: its buffer variable shows a line end as a control character, and it does not end a partial line. }
program TextBuffer(output);
var f: text;
begin
  rewrite(f); f^ := 'a'; put(f); writeln(f); write(f, 'b');
  reset(f);
  while not eof(f) do
  begin
    write('[', f^, ']');
    if eoln(f) then write('/');
    get(f)
  end;
  writeln
end.
