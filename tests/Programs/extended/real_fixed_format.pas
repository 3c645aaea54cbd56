procedure Show(x: real);
begin writeln(x:0:0, '|', x:0:1, '|', x:1:2, '|', x:10:3, '|', x:0:8) end;
begin
  Show(0); Show(0.5); Show(1.5); Show(2.5); Show(-2.5); Show(0.125); Show(0.375); Show(9.9996); Show(-0.004);
  Show(1234567.891); Show(1e15); Show(1e-7);
end.
