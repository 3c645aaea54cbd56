var a: array[0..30] of longint; n, i, x, l, r, m, k: longint;
begin
  read(k); n := 0;
  for i := 1 to k do begin
    read(x); l := 0; r := n;
    while l < r do begin m := (l + r) shr 1; if a[m] < x then l := m + 1 else r := m end;
    if (l < n) and (a[l] = x) then begin move(a[l + 1], a[l], (n - l - 1) * sizeof(a[0])); dec(n) end
    else begin move(a[l], a[l + 1], (n - l) * sizeof(longint)); a[l] := x; inc(n) end;
    writeln('median ', a[n div 2], ' of ', n)
  end
end.
