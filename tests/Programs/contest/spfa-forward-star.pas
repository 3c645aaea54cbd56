{$mode fpc}
type edge = record t, w, next: longint end;
var
  e: array[0..200] of edge;
  head, q: array[0..63] of longint;
  dis: array[0..63] of int64;
  inq: array[0..63] of boolean;
  n, m, cnt, i, u, v, w, h, t: longint;
begin
  fillchar(head, sizeof(head), 255); fillchar(e, sizeof(e), 0); fillchar(inq, sizeof(inq), 0);
  fillchar(dis, sizeof(dis), 127 div 3);
  read(n, m);
  for i := 1 to m do begin
    read(u, v, w); e[cnt].t := v; e[cnt].w := w; e[cnt].next := head[u]; head[u] := cnt; inc(cnt)
  end;
  dis[1] := 0; q[0] := 1; t := 1;
  while h <> t do begin
    u := q[h]; h := (h + 1) and 63; inq[u] := false; i := head[u];
    while i <> -1 do begin
      v := e[i].t;
      if dis[u] + e[i].w < dis[v] then begin
        dis[v] := dis[u] + e[i].w;
        if not inq[v] then begin inq[v] := true; q[t] := v; t := (t + 1) and 63 end
      end;
      i := e[i].next
    end
  end;
  for i := 1 to n do writeln(dis[i])
end.
