type TInts = array of integer;
procedure Show(const a: array of integer);
var x: integer;
begin write('['); for x in a do write(x:3); writeln(']') end;
var a, b: TInts; s: array of string;
begin
  insert(1, a, 0); insert(3, a, 99); insert(2, a, 1); insert(0, a, -4); Show(a);
  b := a; insert([8, 9], a, 2); Show(a); Show(b);
  insert(b, b, 1); Show(b);
  b := a; delete(a, 1, 2); Show(a); Show(b);
  delete(a, 3, 99); delete(a, 9, 1); delete(a, 0, 0); Show(a);
  delete(a, -1, 2); Show(a);
  a := concat(a, [5], a); Show(a);
  delete(a, 0, length(a)); writeln(a = nil);
  insert('world', s, 0); insert('hello', s, 0); writeln(s[0], ' ', s[1])
end.
