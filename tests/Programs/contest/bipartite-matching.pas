var
  a: array[1..9, 1..9] of boolean;
  link: array[1..9] of integer;
  v: array[1..9] of boolean;
  i, j, ans: integer;
function find(x: integer): boolean;
var y: integer;
begin
  for y := 1 to 9 do if a[x, y] and not v[y] then begin
    v[y] := true;
    if (link[y] = 0) or find(link[y]) then begin link[y] := x; exit(true) end
  end;
  find := false
end;
begin
  for i := 1 to 9 do for j := 1 to 9 do a[i, j] := (i * j) mod 6 = 2;
  fillbyte(link, sizeof(link), 0);
  for i := 1 to 9 do begin fillchar(v, sizeof(v), 0); inc(ans, ord(find(i))) end;
  writeln(ans);
  for i := 1 to 9 do write(link[i]:2);
  writeln
end.
