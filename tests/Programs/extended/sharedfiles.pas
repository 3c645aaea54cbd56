program sharedfiles;
{ Two variables for one file see what the other has written. }
var
  a, b, reader: text;
  f, g: file of longint;
  i, n: longint;
  line: string;
begin
  assign(a, 'shared.txt'); rewrite(a); close(a);
  assign(b, 'shared.txt'); assign(reader, 'shared.txt');
  reset(reader);
  writeln(eof(reader));
  append(a); append(b);
  for i := 1 to 20 do
  begin
    writeln(a, 'a', i); flush(a);
    writeln(b, 'b', i); flush(b)
  end;
  close(a); close(b);
  n := 0;
  while not eof(reader) do begin readln(reader, line); inc(n) end;
  writeln(n, ' lines, the last is ', line);
  close(reader); erase(a);

  assign(f, 'shared.dat'); rewrite(f);
  for i := 1 to 3 do write(f, i);
  assign(g, 'shared.dat'); reset(g);
  writeln(filesize(g));
  read(g, n);
  seek(f, 1); n := 20; write(f, n);
  seek(f, 3); n := 40; write(f, n);
  close(f);
  writeln(filesize(g));
  while not eof(g) do begin read(g, n); writeln(n) end;
  rewrite(f); close(f);
  writeln(filesize(g));
  close(g); erase(g)
end.
