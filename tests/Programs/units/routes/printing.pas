unit Printing;
interface
const Width: integer = 3;
procedure Print(x: integer);
procedure Print(const s: string);
procedure Print(const a: array of integer);
implementation
procedure Print(x: integer); begin system.writeln(x:Width) end;
procedure Print(const s: string); begin writeln('"', s, '"') end;
procedure Print(const a: array of integer);
var x: integer;
begin for x in a do write(x:Width); writeln end;
initialization inc(Width)
end.
