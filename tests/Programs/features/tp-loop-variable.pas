{$mode tp}
var i, n: integer; c: char;
begin
  for i := 1 to 10 do begin write(i, ' '); i := i + 1 end;
  writeln('end ', i);
  for i := 1 to 10 do begin write(i, ' '); if i = 3 then i := 10 end;
  writeln('end ', i);
  for i := 1 to 5 do begin write(i, ' '); if i = 2 then i := 50 end;
  writeln('end ', i);
  for i := 9 downto 1 do begin write(i, ' '); dec(i, 2) end;
  writeln('end ', i); n := 0;
  for i := 1 to 3 do begin inc(n); write(i, ' '); if n = 3 then i := 0 end;
  writeln; for c := 'a' to 'g' do begin write(c); c := succ(c) end;
  writeln
end.
