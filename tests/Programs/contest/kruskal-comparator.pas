type TEdge = record a, b, w: longint end; TLess = function(const x, y: TEdge): boolean;
var e: array[1..50] of TEdge; fa: array[1..20] of longint; n, m, i: longint;
function light(const x, y: TEdge): boolean; begin light := x.w < y.w end;
function heavy(const x, y: TEdge): boolean; begin heavy := x.w > y.w end;
function gf(x: longint): longint;
begin if fa[x] < 0 then exit(x); fa[x] := gf(fa[x]); gf := fa[x] end;
procedure qs(l, r: longint; less: TLess);
var i, j: longint; p, t: TEdge;
begin
  i := l; j := r; p := e[(l + r) div 2];
  repeat
    while less(e[i], p) do inc(i);
    while less(p, e[j]) do dec(j);
    if i <= j then begin t := e[i]; e[i] := e[j]; e[j] := t; inc(i); dec(j) end
  until i > j;
  if l < j then qs(l, j, less);
  if i < r then qs(i, r, less)
end;
function solve(less: TLess): longint;
var i, x, y: longint;
begin
  qs(1, m, less); fillchar(fa, n * 4, $ff); solve := 0;
  for i := 1 to m do begin
    x := gf(e[i].a); y := gf(e[i].b);
    if x <> y then begin fa[x] := y; inc(solve, e[i].w) end
  end
end;
begin
  read(n, m); for i := 1 to m do read(e[i].a, e[i].b, e[i].w);
  writeln(solve(@light), ' ', solve(@heavy))
end.
