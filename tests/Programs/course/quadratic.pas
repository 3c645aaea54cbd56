program equacao_2_grau;
var a, b, c, delta, x1, x2: real; k: integer;
begin
  for k := 1 to 4 do
  begin
    writeln('Digite a, b e c:');
    readln(a, b, c);
    delta := b*b - 4*a*c;
    writeln('Δ =', delta);
    if (a = 0) then
      writeln('Não é do 2º grau; x = ', -c/b)
    else if (delta < 0) then
      writeln('Raízes complexas: ', -b/(2*a):0:3, ' ± ', sqrt(-delta)/(2*a):0:3, 'i')
    else
    begin
      x1 := (-b + sqrt(delta)) / (2*a);
      x2 := (-b - sqrt(delta)) / (2*a);
      writeln('x1 = ', x1, '  x2 = ', x2);
      writeln('x1 = ', x1:10, '  x2 = ', x2:10:5);
    end;
  end;
end.
