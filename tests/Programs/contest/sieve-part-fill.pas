var p: array[0..100000] of boolean; i, j, c, n, t: longint;
begin
  for t := 1 to 3 do begin
    read(n); fillchar(p, sizeof(p), 0); fillchar(p[2], n - 1, 1); c := 0;
    for i := 2 to high(p) do if p[i] then begin
      inc(c); j := i + i;
      while j <= n do begin p[j] := false; inc(j, i) end
    end;
    writeln('pi(', n, ')=', c)
  end
end.
