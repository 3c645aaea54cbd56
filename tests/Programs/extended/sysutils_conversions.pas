uses sysutils;
procedure Show(x: real);
begin write(floattostr(x), ' ') end;
var third: real;
begin
  writeln(inttostr(0), inttostr(-15), ' ', inttostr(high(int64)), ' ', strtoint('-12') + strtoint(' 5') + strtoint('$10'));
  third := 1; third := third / 3;
  Show(0); Show(3); Show(-2.5); Show(0.1); Show(third); Show(123456789.125); writeln;
  Show(1e14); Show(1e15); Show(1.5e20); Show(0.0001); Show(0.00001); Show(1.25e-9); writeln;
end.
