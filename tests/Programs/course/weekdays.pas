program Weekdays;
type
  Day = (Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday);
  WorkDay = Monday..Friday;
const
  Hours: array[WorkDay] of real = (8, 7.5, 8, 9.25, 4);
  Weekend: set of Day = [Saturday, Sunday];
var d: Day; total: real; n: integer;

function Tomorrow(d: Day): Day;
begin
  if d = High(Day) then Tomorrow := Low(Day) else Tomorrow := Succ(d)
end;

begin
  total := 0;
  for d := Low(Day) to High(Day) do
  begin
    write(ord(d), ' ', d, ': ');
    if d in Weekend then writeln('free')
    else begin writeln(Hours[d]:4:2, ' h'); total := total + Hours[d] end
  end;
  writeln('Total', total);
  writeln('After ', Sunday, ' comes ', Tomorrow(Sunday));
  readln(n);
  d := Day(n mod 7);
  writeln(n, ' days after a Monday it is ', d);
  dec(d); writeln('The day before: ', d)
end.
