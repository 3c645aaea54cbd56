type pt = record x, y: int64 end; pts = array of pt;
var p, h: pts; i, n, k: longint; area: int64;
function cross(const o, a, b: pt): int64;
begin cross := (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x) end;
procedure sort(var a: array of pt);
var i, j: longint; t: pt;
begin
  for i := 0 to high(a) do for j := i + 1 to high(a) do
    if (a[j].x < a[i].x) or (a[j].x = a[i].x) and (a[j].y < a[i].y) then begin t := a[i]; a[i] := a[j]; a[j] := t end
end;
procedure push(q: pt; base: longint);
begin
  while (length(h) > base) and (cross(h[high(h) - 1], h[high(h)], q) <= 0) do setlength(h, high(h));
  setlength(h, length(h) + 1); h[high(h)] := q
end;
begin
  read(n); setlength(p, n);
  for i := 0 to n - 1 do with p[i] do read(x, y);
  sort(p);
  for i := 0 to n - 1 do push(p[i], 1);
  k := length(h);
  for i := n - 2 downto 0 do push(p[i], k);
  for i := 1 to high(h) do begin area += cross(h[0], h[i - 1], h[i]); writeln(h[i].x, ' ', h[i].y) end;
  writeln(area / 2:0:1)
end.
