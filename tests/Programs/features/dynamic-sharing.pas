type TInts = array of integer;
procedure Show(const name: string; const a: TInts);
var x: integer;
begin write(name, '(', length(a), '):'); for x in a do write(' ', x); writeln end;
var a, b, c: TInts;
begin
  writeln(low(a), ' ', high(a), ' ', a = nil, ' ', assigned(a));
  setlength(a, 3); a[0] := 1; b := a; b[1] := 2; Show('shared', a); writeln(a = b);
  setlength(b, 3); b[2] := 9; Show('same length unshares', a); writeln(a = b);
  b := a; setlength(a, 5); a[0] := 7; Show('a', a); Show('b', b);
  setlength(a, 1); setlength(a, 3); Show('regrown', a);
  c := copy(b); c[0] := 5; Show('b', b);
  Show('tail', copy(b, 1, 99)); Show('past', copy(b, 7, 2)); Show('negative', copy(b, -1, 3)); Show('from', copy(b, 1));
  c := b; b := nil; Show('kept', c); setlength(c, 0); writeln(c = nil)
end.
