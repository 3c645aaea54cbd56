{$M 100000000}{$inline on}
program flow.pas;
var c: array[1..6, 1..6] of longint; pre: array[1..6] of longint; i, u, v, f, total: longint;
function aug(u, lim: longint): longint;
var v, t: longint;
begin
  if u = 6 then exit(lim);
  pre[u] := 1;
  for v := low(pre) to high(pre) do if (pre[v] = 0) and (c[u][v] > 0) then begin
    if c[u][v] < lim then t := aug(v, c[u][v]) else t := aug(v, lim);
    if t > 0 then begin dec(c[u][v], t); inc(c[v][u], t); exit(t) end
  end;
  exit(0)
end;
begin
  assign(input, ''); reset(input); assign(output, ''); rewrite(output);
  for i := 1 to 6 do fillchar(c[i], sizeof(c[i]), 0);
  for i := 1 to 7 do begin read(u, v, f); assert(u <> v); c[u, v] := f end;
  repeat fillchar(pre, sizeof(pre), 0); f := aug(1, maxlongint); total += f until f = 0;
  writeln(stdout, total); flush(stdout); close(input); close(output)
end.
