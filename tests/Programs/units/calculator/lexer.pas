unit Lexer;
interface
{$I tokens.inc}
var token: TToken; lexeme: string; pos: integer;
procedure Start(const s: string);
procedure Next;
implementation
var source: string;
procedure Start(const s: string); begin source := s + #0; pos := 1; Next end;
procedure Next;
var from: integer;
begin
  from := pos; token := tSymbol;
  if source[pos] in Digits then begin token := tNumber; while source[pos] in Digits do inc(pos) end
  else if source[pos] in Letters then begin token := tName; while source[pos] in Letters do inc(pos) end
  else if source[pos] = #0 then token := tEnd else inc(pos);
  lexeme := copy(source, from, pos - from)
end;
end.
