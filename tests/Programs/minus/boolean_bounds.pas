program BooleanBounds;
const no = false; yes = true;
type Choice = array [no..yes] of integer; Table = array [false..true] of Choice; Only = array [true..true] of integer;
var t: Table; one: Only; n: Choice;
procedure Relate(p, q: Boolean);
begin
  write(n[p < q] * 100000 + n[p <= q] * 10000 + n[p = q] * 1000 + n[p <> q] * 100 + n[p >= q] * 10 + n[p > q]);
  t[p][q] := n[p and q] + 10 * n[p or q] + 100 * n[not p]
end;
begin
  n[false] := 1; n[true] := 2;
  Relate(no, no); Relate(no, yes); Relate(yes, no); Relate(yes, yes);
  write(t[1 > 2][1 > 2]); write(t[no][yes]); write(t[yes][no]); write(t[2 > 1][yes]);
  one[0 = 0] := 9; write(one[yes])
end.
