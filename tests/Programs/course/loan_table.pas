program Loan;
var debt: real = 5000;
    rate: real = 7.9;
    payment, interest: real;
    month: integer = 0;
    i: integer;
const Title = 'Repayment ' + 'plan'; Width = 4 + 3 * 11;
procedure Rule;
const calls: integer = 0;
var i: integer;
begin
  inc(calls);
  for i := 2 to Width do write('-');
  writeln(calls);
end;
begin
  if paramcount > 0 then val(paramstr(1), debt, i);
  writeln(Title:(Width + length(Title)) div 2);
  rate /= 1200;
  payment := debt * rate / (1 - exp(-6 * ln(1 + rate)));
  Rule;
  while debt > 1 do
  begin
    month += 1;
    interest := debt * rate;
    debt -= payment - interest;
    writeln(month:4, payment:11:2, interest:11:2, abs(debt):11:2);
  end;
  Rule;
  writeln('Paid about ', round(payment * month), ', that is ', trunc(payment * month) div 100, ' hundreds');
end.
