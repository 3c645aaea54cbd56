// Evaluates one formula from each line, by recursive descent.
program Calculator;
uses math;

var
  line, problem: string;
  at: integer;

function Next: char;
begin
  while (at <= length(line)) and (line[at] = ' ') do inc(at);
  if at <= length(line) then result := line[at] else result := #0;
end;

function Accept(wanted: char): Boolean;
begin
  result := Next = wanted;
  if result then inc(at);
end;

procedure Complain(reason: string);
begin
  if problem = '' then problem := reason;
end;

function Number: real;
var start, code: integer;
begin
  start := at;
  while (at <= length(line)) and (line[at] in ['0'..'9', '.']) do inc(at);
  val(copy(line, start, at - start), result, code);
  if (at = start) or (code <> 0) then Complain('a number is missing');
end;

function Sum: real; forward;

function Factor: real;
begin
  if Accept('-') then exit(-Factor());
  if Accept('(') then
  begin
    result := Sum;
    if not Accept(')') then Complain('a bracket is not closed');
  end
  else result := Number;
  if Accept('^') then result := power(result, Factor());
end;

function Product: real;
var divisor: real;
begin
  result := Factor;
  while true do
    if Accept('*') then result *= Factor
    else if Accept('/') then
    begin
      divisor := Factor;
      if divisor = 0 then Complain('division by zero') else result /= divisor;
    end
    else break;
end;

function Sum: real;
begin
  result := Product;
  while Next in ['+', '-'] do
    if Accept('+') then result += Product
    else if Accept('-') then result -= Product;
end;

var answer: real;

begin
  while not eof do
  begin
    readln(line);
    at := 1;
    problem := '';
    answer := Sum;
    if Next <> #0 then Complain('an operator is missing');
    if problem = '' then writeln(line, ' = ', answer:0:4) else writeln(line, ': ', problem);
  end;
end.
