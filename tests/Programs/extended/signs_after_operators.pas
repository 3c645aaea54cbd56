var a, b: integer; x: real;
begin
  a := 7; b := 2; x := 1.5;
  writeln(a * -b, ' ', a - -b, ' ', a div -b, ' ', a + +b, ' ', - -a, ' ', x / -b:0:2);
end.
