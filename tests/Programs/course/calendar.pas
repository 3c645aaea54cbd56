program Calendar;
const
  MonthName: array[1..12] of string[9] = ('January','February','March','April','May','June','July',
     'August','September','October','November','December');
  DaysIn: array[1..12] of byte = (31,28,31,30,31,30,31,31,30,31,30,31);
var month: 1..12; year: word; d, first: integer;

function Leap(y: word): boolean;
begin Leap := (y mod 4 = 0) and (y mod 100 <> 0) or (y mod 400 = 0) end;

function Zeller(d, m, y: integer): integer;
begin
  if m < 3 then begin inc(m, 12); dec(y) end;
  Zeller := (d + 13 * (m + 1) div 5 + y + y div 4 - y div 100 + y div 400 + 5) mod 7
end;

begin
  readln(month, year);
  if Leap(year) then DaysIn[2] := 29;  // a typed constant can be changed
  writeln(MonthName[month]:13, year:5);
  writeln(' Mo Tu We Th Fr Sa Su');
  first := Zeller(1, month, year);
  write('':3 * first);
  for d := 1 to DaysIn[month] do
  begin
    write(d:3);
    if (d + first) mod 7 = 0 then writeln
  end;
  writeln
end.
