var f: file of integer; i, n: integer;
procedure State;
begin write(filepos(f), '/', filesize(f), ':', eof(f), ' ') end;
begin
  assign(f, 'n.bin'); rewrite(f); State;
  for i := 0 to 4 do write(f, i); State;
  seek(f, 1); read(f, n); State; n := 20; write(f, n); read(f, n); writeln(n);
  close(f); reset(f); State; seek(f, 5); State; seek(f, 3); truncate(f); State;
  n := 30; write(f, n); seek(f, 0);
  while not eof(f) do begin read(f, n); write(n, ' ') end;
  rewrite(f); State; close(f); writeln;
end.
