unit Members;
interface
var Names: array[0..9] of string; Count: integer = 0;
procedure Add(const name: string);
function Find(const name: string): integer;
function Lend(book, member: integer): boolean;
implementation
uses Books, Journal;
procedure Add(const name: string); begin Names[Count] := name; inc(Count) end;
function Find(const name: string): integer;
var i: integer;
begin Find := -1; for i := 0 to Count - 1 do if Names[i] = name then exit(i) end;
function Lend(book, member: integer): boolean;
begin
  result := (book >= 0) and (book < Books.Count) and (Shelf[book].holder < 0);
  if result then Shelf[book].holder := member
end;
initialization
  Note('members up');
finalization
  Note('members down'); flush(output)
end.
