{$mode iso}
{ Not for fpc: it refuses to read an integer component into a real. }
program FilesInStructures(output, named);
type Numbers = file of integer; Holder = record tag: char; data: Numbers end;
var named: Numbers; several: array [1..2] of Holder; p: ^Numbers; i: integer; x: real;
procedure Fill(var f: Numbers; n: integer);
begin rewrite(f); write(f, n); reset(f) end;
procedure Recurse(n: integer);
var own: Numbers;
begin Fill(own, n); if n < 3 then Recurse(n + 1); write(own^:2) end;
begin
  for i := 1 to 2 do Fill(several[i].data, i * 10);
  new(p); Fill(p^, 30); Fill(named, 40);
  with several[2] do read(data, x);
  writeln(several[1].data^:3, x:5:1, p^^:3, named^:3);
  dispose(p); Recurse(1); writeln
end.
