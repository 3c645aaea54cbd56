unit Journal;
interface
procedure Note(const s: string; level: integer = 1);
implementation
var count: integer;
procedure Note(const s: string; level: integer);
begin inc(count); writeln(stringofchar('*', level), count:3, ' ', s) end;
begin
  Note('journal open')
end.
