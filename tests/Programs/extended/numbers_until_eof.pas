program UntilEof;
var a, b: integer;
begin
  while not eof do begin read(a, b); writeln(a, b:2) end
end.
