program Calc;
uses Lexer, Exprs, Funcs, Problems;
function Twice(x: real): real; begin Twice := 2 * x end;
procedure Complain(const msg: string); begin writeln('error: ', msg, ' at ', Lexer.pos) end;
var s: string; v: real;
begin
  Funcs.Define('twice', @Twice); OnError := @Complain;
  repeat
    readln(s);
    if system.pos('quit', s) = 1 then halt(0);
    Start(s); v := Expression; writeln(s, ' = ', v:0:3)
  until eof;
  writeln('not reached')
end.
