type TDay = (mon, tue, wed); TSmall = 3..5; TRow = array[1..2] of integer;
const Grid: array[0..1] of TRow = ((1, 2), (3, 4));
var d: TDay; c: char; i: integer; b: boolean; s: string; row: TRow; bits: set of byte; a: array of integer; r: real;
begin
  for d in TDay do write(d, ' ');
  for i in TSmall do write(i);
  for b in boolean do write(' ', b);
  writeln; for d in [wed, mon] do write(d, ' ');
  for i in [9, 2, 4..6] do write(i);
  writeln; s := 'abc'; for c in s do begin s := s + c; write(c) end;
  writeln(' ', s); for c in '' do write('never');
  bits := [1, 200]; for i in bits do begin include(bits, 100); write(i, ' ') end;
  writeln; for row in Grid do for i in row do write(i);
  writeln; a := [1, 2, 3, 4];
  for i in a do begin a[2] := 30; if i = 2 then continue; if i = 4 then break; write(i, ' ') end;
  writeln; for s in ['aa', 'bb'] do write(s);
  for r in a do write(r:5:1);
  writeln
end.
