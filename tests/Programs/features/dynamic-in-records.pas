type
  TBag = record name: string; items: array of integer end;
  PBag = ^TBag;
  PTree = ^TTree;
  TTree = record value: integer; kids: array of PTree end;
function Sum(const t: TTree): integer;
var k: PTree;
begin result := t.value; for k in t.kids do result += Sum(k^) end;
var a, b: TBag; bags: array of TBag; p: PBag; t: TTree;
begin
  a.name := 'a'; setlength(a.items, 2); b := a; b.name := 'b'; b.items[0] := 8; writeln(a.name, a.items[0]);
  with b do begin setlength(items, 3); items[0] := 9 end;
  writeln(a.items[0], length(a.items));
  setlength(bags, 2); bags[0] := a; bags[1] := bags[0]; bags[1].name := 'c'; writeln(bags[0].name, bags[1].items[0]);
  setlength(bags, 1); setlength(bags, 2); writeln('[', bags[1].name, ']', length(bags[1].items));
  new(p); writeln(length(p^.items)); p^ := b; a := p^; dispose(p); writeln(a.items[0]);
  t.value := 1; setlength(t.kids, 1); new(t.kids[0]); t.kids[0]^.value := 10;
  writeln(Sum(t))
end.
