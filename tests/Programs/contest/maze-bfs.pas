const dx: array[0..3] of shortint = (0, 1, 0, -1); dy: array[0..3] of shortint = (1, 0, -1, 0);
var
  m: array[0..9, 0..9] of char; d: array[0..9, 0..9] of integer;
  q: array of record x, y: integer end;
  i, j, h: integer;
begin
  fillchar(m, sizeof(m), '#'); fillchar(d, sizeof(d), $ff);
  for i := 1 to 4 do begin for j := 1 to 6 do read(m[i, j]); readln end;
  setlength(q, 1); q[0].x := 1; q[0].y := 1; d[1, 1] := 0; h := 0;
  while h < length(q) do begin
    for i := 0 to 3 do if (m[q[h].x + dx[i], q[h].y + dy[i]] = '.') and (d[q[h].x + dx[i], q[h].y + dy[i]] < 0) then begin
      setlength(q, length(q) + 1);
      with q[high(q)] do begin x := q[h].x + dx[i]; y := q[h].y + dy[i]; d[x, y] := d[q[h].x, q[h].y] + 1 end
    end;
    inc(h)
  end;
  for i := 1 to 4 do begin for j := 1 to 6 do write(d[i, j]:3); writeln end
end.
