{ Assignment and value parameters copy deeply, for small and large structures alike. }
program Copies;
type
  Small = array [1..2] of integer;
  Large = array [1..50000] of integer;
  Mixed = record s: Small; l: Large; n: integer end;
  Several = array [1..3] of Mixed;
var a, b: Several; m: Mixed;
procedure Spoil(x: Several);
begin x[2].l[50000] := -1; x[2].s[1] := -1; write(x[2].l[50000]) end;
procedure CopyIsTakenAtTheCall(x: Mixed; var y: Mixed);
begin y.l[50000] := 0; m.s[1] := 0; write(x.l[50000]); write(x.s[1]) end;
procedure AssignmentKeepsPlaces(var whole: Mixed; var part: Large; var cell: integer);
begin whole := b[2]; write(part[50000]); write(cell); cell := 31; write(whole.l[50000]); write(b[2].l[50000]) end;
begin
  a[2].l[50000] := 11; a[2].s[1] := 12;
  b := a; a[2].l[50000] := 21; a[2].s[1] := 22;
  write(b[2].l[50000]); write(b[2].s[1]);
  Spoil(a); write(a[2].l[50000]); write(a[2].s[1]);
  a[1] := a[2]; a[2].l := a[3].l; a := a; write(a[1].l[50000]); write(a[2].l[50000]);
  m := a[1]; CopyIsTakenAtTheCall(m, m);
  AssignmentKeepsPlaces(m, m.l, m.l[50000])
end.
