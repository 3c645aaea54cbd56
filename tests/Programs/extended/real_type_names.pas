var s: single; d: double; e: extended; r: real;
begin
  s := 1.5; d := s * 2; e := d / 8; r := e + s; s := r;
  writeln(s:0:3, ' ', d:0:3, ' ', e:0:3, ' ', d, r);
end.
