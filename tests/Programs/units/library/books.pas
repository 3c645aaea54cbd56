unit Books;
interface
type TBook = record title: string; year, holder: integer end;
var Shelf: array of TBook; Count: integer;
procedure Add(const title: string; year: integer);
function Find(const title: string): integer;
function HolderName(book: integer): string;
implementation
uses Members, Journal;
procedure Add(const title: string; year: integer);
begin
  inc(Count); setlength(Shelf, Count);
  Shelf[Count - 1].title := title; Shelf[Count - 1].year := year; Shelf[Count - 1].holder := -1
end;
function Find(const title: string): integer;
begin result := Count - 1; while (result >= 0) and (Shelf[result].title <> title) do dec(result) end;
function HolderName(book: integer): string;
begin if Shelf[book].holder < 0 then result := '-' else result := Members.Names[Shelf[book].holder] end;
initialization
  Note('books up')
finalization
  Note('books down'); flush(output)
end.
