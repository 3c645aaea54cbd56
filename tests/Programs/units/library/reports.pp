unit Reports;
interface
procedure Report;
implementation
uses SysUtils, Books;
procedure Report;
var i: integer;
begin for i := 0 to high(Shelf) do with Shelf[i] do writeln(Format('%-8s%5d %s', [title, year, HolderName(i)])) end;
end.
