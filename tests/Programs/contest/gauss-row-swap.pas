uses math;
const eps = 1e-9;
var a: array[1..3, 1..4] of double; t: array[1..4] of double; i, j, k, p: longint; f: double;
begin
  for i := 1 to 3 do for j := 1 to 4 do read(a[i, j]);
  for i := 1 to 3 do begin
    p := i;
    for j := i to 3 do if abs(a[j, i]) > abs(a[p, i]) + eps then p := j;
    move(a[i], t, sizeof(t)); move(a[p], a[i], sizeof(t)); move(t, a[p][1], 4 * sizeof(double));
    for j := 1 to 3 do if j <> i then begin
      f := a[j, i] / a[i, i];
      for k := 1 to 4 do a[j, k] -= f * a[i, k]
    end
  end;
  for i := 1 to 3 do writeln(a[i, 4] / a[i, i]:0:3, ' ', sign(a[i, i]));
  writeln(hypot(a[1, 1], a[2, 2]):0:4, ' ', radtodeg(arctan2(a[1, 4], a[2, 4])):0:2, ' ', 2 ** 20)
end.
