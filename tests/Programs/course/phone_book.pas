program PhoneBook;
uses crt, sysutils;
type Entry = record name: string[16]; phone: string[10]; age: byte; end;
var book: array[1..20] of Entry; n: integer;

procedure Load;
var line: string; p: integer;
begin
  readln(line);
  while line <> 'end' do
  begin
    inc(n);
    p := pos(';', line); book[n].name := trim(copy(line, 1, p - 1)); delete(line, 1, p);
    p := pos(';', line); book[n].phone := trim(copy(line, 1, p - 1)); delete(line, 1, p);
    book[n].age := strtoint(trim(line));
    book[n].name[1] := upcase(book[n].name[1]);
    readln(line);
  end;
end;

function Pad(s: string; w: integer): string;
begin
  while length(s) < w do s := s + '.';
  Pad := s;
end;

procedure Sort;
var i, j: integer; t: Entry;
begin
  for i := 1 to n - 1 do for j := i + 1 to n do
    if book[i].name > book[j].name then begin t := book[i]; book[i] := book[j]; book[j] := t; end;
end;

var i: integer;
begin
  textbackground(Cyan); textcolor(DarkGray); clrscr;
  Load; Sort;
  for i := 1 to n do with book[i] do writeln(Pad(name, 18), phone:10, ' (' + inttostr(age) + ')');
  write('Press a key'); readkey; writeln;
end.
