function Stop(n: integer): integer;
begin if n = 0 then begin write('no line end'); halt end; Stop := Stop(n - 1) end;
begin
  writeln('before'); writeln(Stop(10)); writeln('never');
end.
