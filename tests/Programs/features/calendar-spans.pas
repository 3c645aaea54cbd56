program CalendarSpans;
uses sysutils, dateutils;
const Picture = 'yyyy-mm-dd hh:nn:ss.zzz';
var a, b, old: TDateTime;

procedure Show(moment: TDateTime);
begin
  writeln(FormatDateTime(Picture, moment))
end;

begin
  a := EncodeDateTime(2024, MonthFebruary, 29, 13, 5, 9, 250);
  b := EncodeDateTime(2021, MonthJanuary, 3, 1, 0, 0, 0);
  old := EncodeDateTime(1850, MonthDecember, 31, 18, 0, 0, 0);
  writeln(DayOfTheMonth(a), ' ', MonthOfTheYear(a), ' ', HourOfTheDay(a), ' ', WeekOfTheYear(a), ' ', WeekOfTheYear(b));
  writeln(MinuteOfTheDay(a), ' ', SecondOfTheDay(a), ' ', MilliSecondOfTheDay(a), ' ', SecondOfTheDay(old));
  writeln(WeeksInAYear(2020), ' ', WeeksInAYear(2021), ' ', WeeksInYear(a), ' ', IsInLeapYear(a), ' ', IsPM(a), ' ', IsPM(b));
  writeln(YearSpan(a, b):0:5, ' ', MonthSpan(a, b):0:5, ' ', WeekSpan(b, a):0:5, ' ', DaySpan(a, b):0:5);
  writeln(HourSpan(a, b):0:4, ' ', MinuteSpan(a, b):0:2, ' ', SecondSpan(a, b):0:2, ' ', MilliSecondSpan(a, b):0:0);
  Show(StartOfTheDay(a)); Show(EndOfTheDay(a));
  Show(StartOfTheWeek(a)); Show(EndOfTheWeek(a)); Show(StartOfTheWeek(b)); Show(EndOfTheWeek(b));
  Show(StartOfTheYear(a)); Show(EndOfTheYear(a)); Show(StartOfAYear(1999)); Show(EndOfAYear(1999));
  writeln(IsSameDay(a, a + 0.25), ' ', IsSameDay(a, a + 0.5), ' ', SameDate(a, b), ' ', SameDate(a, DateOf(a)));
  Show(StrToDateTime('5-3-24 13:05:09')); Show(StrToDateTime('31-12-1999')); Show(StrToDateTime(' 1-2-2003  4:05 pm'));
  writeln(StrToDateTime('6:00'):0:3, ' ', StrToDateTime('1-1-1800 18:00'):0:3);
  Show(EndOfTheDay(old)); Show(EndOfAMonth(1850, 2));
  Show(b + OneHour + 2 * OneMinute + 3 * OneSecond);
  writeln(SecsPerHour)
end.
