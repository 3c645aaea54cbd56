program Routes;
uses Vectors, Stacks, Queues, Graph_Data, Search, Printing;
procedure Seen(v: integer); begin write(' ', v) end;
var n, a, b: integer; s: Stacks.TBox; q: TBox;
begin
  readln(n); Resize(n);
  while not seekeof do begin readln(a, b); Connect(a, b) end;
  Visitor := @Seen; write('wide:'); Walk(0, Wide); writeln; write('deep:'); Search.Walk(0, Search.Deep); writeln;
  Put(s, 1); Put(s, 2); Put(q, 1); Put(q, 2); Print(Take(s)); Print(Take(q));
  Print(Edges[0]); Print('done'); Print([Printing.Width, Max(2, 3)])
end.
