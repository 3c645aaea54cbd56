unit factors;
interface
function Factor: real;
implementation
uses lexer, exprs, funcs, problems, sysutils;
function Factor: real;
var f: Funcs.TFunc;
begin
  result := 0;
  case token of
    Lexer.tNumber: begin result := SysUtils.StrToInt(lexeme); Next end;
    tName: begin
      f := Lookup(lexeme); Next; result := Factor();
      if assigned(f) then result := f(result) else Report('no such function')
    end
  else Next; result := Exprs.Expression; if lexeme = ')' then Next else Report(')', 'the end')
  end
end;
initialization writeln('factors up');
finalization writeln('factors down'); flush(output)
end.
