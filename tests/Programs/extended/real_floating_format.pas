var x: real; w: integer;
procedure Show(x: real);
begin writeln(x, '|', x:0, '|', x:10, '|', x:15, '|', x:30) end;
begin
  Show(0); Show(1); Show(-1); Show(0.1); Show(123456.789); Show(9.9999999); Show(1e100); Show(-2.5e-300); Show(1e15);
  x := 2; x := x / 3;
  for w := 7 to 12 do writeln(x:w, -x:w);
end.
