var b: array[0..63] of qword; x, best: qword; i, j, n: longint;
begin
  fillchar(b, sizeof(b), 0); read(n);
  for i := 1 to n do begin
    read(x);
    for j := 63 downto 0 do if (x shr j) and 1 <> 0 then
      if b[j] = 0 then begin b[j] := x; break end else x := x xor b[j]
  end;
  best := 0;
  for j := 63 downto 0 do if best xor b[j] > best then best := best xor b[j];
  writeln(best); writeln(binstr(best, 64)); writeln(high(qword) - best)
end.
