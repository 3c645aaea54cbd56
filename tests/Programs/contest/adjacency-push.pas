var
  g: array of array of longint;
  size, depth: array of longint;
  n, i, a, b: longint;
procedure dfs(v, p: longint);
var u: longint;
begin
  size[v] := 1;
  for u in g[v] do if u <> p then begin depth[u] := depth[v] + 1; dfs(u, v); size[v] += size[u] end
end;
begin
  read(n); setlength(g, n + 1); setlength(size, n + 1); setlength(depth, n + 1);
  for i := 2 to n do begin
    read(a, b);
    setlength(g[a], length(g[a]) + 1); g[a][high(g[a])] := b;
    setlength(g[b], length(g[b]) + 1); g[b, length(g[b]) - 1] := a
  end;
  dfs(1, 0);
  for i := 1 to n do writeln(i, ': ', size[i], ' ', depth[i], ' ', length(g[i]))
end.
