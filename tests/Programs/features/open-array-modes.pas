function Spoil(a: array of integer): integer; begin a[0] := 100; result := a[0] + a[high(a)] end;
procedure Twice(var a: array of integer);
var i: integer;
begin for i := low(a) to high(a) do a[i] *= 2 end;
procedure Fill(out a: array of integer); begin fillchar(a, sizeof(a), 0) end;
procedure Show(const a: array of integer);
var x: integer;
begin write(low(a), '..', high(a), ' size ', sizeof(a), ':'); for x in a do write(' ', x); writeln end;
procedure Onward(var a: array of integer); begin Twice(a); Show(a) end;
var f: array[5..8] of integer = (1, 2, 3, 4); d: array of integer; m: array[boolean, 'a'..'b'] of integer;
begin
  writeln(Spoil(f)); Onward(f);
  Show(d); d := [5, 6]; writeln(Spoil(d)); Onward(d);
  m[true, 'b'] := 3; Onward(m[true]);
  Fill(f); Show(f)
end.
