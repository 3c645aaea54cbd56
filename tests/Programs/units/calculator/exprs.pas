unit Exprs;
interface
function Expression: real;
implementation
uses Lexer, Factors;
function Term: real;
begin
  result := Factor;
  while (lexeme = '*') or (lexeme = '/') do
    if lexeme = '*' then begin Next; result *= Factor end else begin Next; result /= Factor end
end;
function Expression: real;
begin result := Term; while lexeme = '+' do begin Next; result += Term end end;
initialization writeln('exprs up');
finalization writeln('exprs down'); flush(output)
end.
