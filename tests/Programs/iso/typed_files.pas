{$mode iso}
{ Not for fpc: it gets eof wrong after rewrite, and faults on resetting an empty file. }
program TypedFiles(output);
type Item = record key: char; values: array [1..2] of real; marks: set of 1..9 end;
var f: file of integer; g: file of Item; it: Item; i, j: integer;
procedure Drain(var h: Item);
begin write(h.key, h.values[2]:4:1, ord(3 in h.marks):2, ' ') end;
begin
  rewrite(f); write(ord(eof(f)):1);
  for i := 1 to 3 do begin f^ := i * i; put(f) end;
  write(f, 100, 200); reset(f);
  write(f^:2, f^:2); get(f); read(f, i, j); write(i:2, j:2, f^:4);
  get(f); write(ord(eof(f)):2); get(f); writeln(ord(eof(f)):2);
  reset(f); write(f^:1); rewrite(f); reset(f); writeln(ord(eof(f)):2);
  rewrite(g);
  for i := 1 to 3 do
  begin it.key := chr(ord('a') + i); it.values[1] := 0; it.values[2] := i / 2; it.marks := [1..i]; write(g, it) end;
  reset(g);
  while not eof(g) do begin read(g, it); Drain(it) end;
  writeln
end.
