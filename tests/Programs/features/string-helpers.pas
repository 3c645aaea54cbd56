{$mode objfpc}{$H+}
{ The methods of strings and numbers, and text that is written to or read from a string. }
program StringHelpers;
uses sysutils, strutils, dateutils;
type Colour = (red, green);
var
  s, t: string;
  parts: TStringArray;
  n: integer;
  q: qword;
  x: double;
  c: Colour;
  truth: boolean;
  row: string[40];
  blanks: TSysCharSet;
  day: TDateTime;

procedure Show(const items: array of string);
begin
  writeln(length(items), ' <', string.Join('|', items), '>')
end;

{$H-}
procedure Shout(var text: string);
begin
  text := upcase(text) + '!'
end;
{$H+}

begin
  s := ' One, two,,three ';
  writeln(s.Length, s.Trim.ToUpper, s.ToLower(), '|', s.TrimLeft, '|', s.TrimRight, '|', s.IsEmpty, s.CountChar(','));
  writeln(s.Contains('two'), s.Contains(''), s.StartsWith(' O'), s.StartsWith(''), s.EndsWith('x'), s.EndsWith(''));
  writeln(s.IndexOf('t'), ' ', s.IndexOf('t', 7), ' ', s.IndexOf('zz'), ' ', s.LastIndexOf(','), ' ', s.LastIndexOf('ee'));
  writeln(s.Substring(6), '|', s.Substring(1, 3), '|', s.Substring(40));
  writeln(s.Replace(',', ';'), s.Replace('T', '', [rfIgnoreCase]));
  Show(s.Split(','));
  Show(s.Split([',', ' ']));
  Show(s.Split([', ', 'ee']));
  Show(s.Split([',', ' '], TStringSplitOptions.ExcludeEmpty));
  Show(s.Split(', '));
  Show('a,b,'.Split(','));
  t := '';
  Show(t.Split(','));
  Show(SplitString(s, ', '));
  Show(SplitString(t, ','));
  parts := '12 30'.Split(' ');
  for t in s.Trim.Split(',') do write(t.Length);
  n := parts[0].ToInteger + parts[1].ToInt64;
  q := high(qword);
  x := parts[0].ToDouble / 8;
  writeln(' ', n.ToString.PadLeft(5, '0'), n.ToString.PadRight(4), n.ToHexString(4), ' ', q.ToString, ' ', x.ToString);

  writestr(t, 'n=', n:4, ' ', x:0:2, ' ', green:7, '|', 'ab':3, true, 'c':2, q:21);
  writeln(t);
  readstr('17 2.5 green and more', n, x, c, t);
  writeln(n, ' ', x:0:1, ' ', c, '[', t, ']');

  writeln(IndexStr('b', ['a', 'b']), IndexText('TWO', ['one', 'two']), AnsiIndexStr('x', parts), MatchStr('30', parts));
  blanks := [' ', ','];
  writeln(PosSet(['w', 'e'], s), ' ', RPosEx(',', s, 9), ' [', TrimSet(s, blanks), '][', TrimRightSet(s, blanks), ']');
  writeln(AnsiProperCase('it''s a (BIG) top-hat', StdWordDelims), NPos('aa', 'aaab', 2), NPos('a', 'a', 2), NPos('a', 'a', 0));
  for n := 0 to 255 do if (n > 30) = (chr(n) in StdWordDelims) then write(n, ' ');
  t := 'go  to it';
  writeln(Copy2Space(t), Copy2Symb(t, 'i'));
  while t <> '' do write('<', Copy2SpaceDel(t), '>');
  writeln(TryStrToBool('True', truth), truth, TryStrToBool('yes', truth), StrToBoolDef('?', true), IfThen(false, 'x'));

  fillchar(row, sizeof(row), ' ');
  write(length(row));
  fillchar(row, sizeof(row), '-');
  row[0] := #5;
  row[2] := 'x';
  {$V-} Shout(row);
  writeln(row, low(string));

  DefaultFormatSettings.DecimalSeparator := '.';
  ThousandSeparator := ',';
  writeln(TryStrToDate('30-2-2024', day), TryStrToDate('10-2-2024', day), DecimalSeparator);
  writeln(LongMonthNames[MonthOf(day)], ' ', FormatSettings.ShortDayNames[DayOfWeek(StartOfTheMonth(day))], ' ',
    DayOf(EndOfTheMonth(day)), ' ', ShortMonthNames[12], ' ', high(LongDayNames));
  DefaultFormatSettings.DateSeparator := '/';
  ShortDateFormat := 'mm/dd/yyyy';
  writeln(DateToStr(day), ' ', DateTimeToStr(day + 0.5), ' ', DayOf(StrToDate('3/4/2021')), ' ', DayOf(StrToDate('3/4')));
  ShortDateFormat := 'yyyy/m/d';
  writeln(FormatDateTime('d/mm', StrToDate('2021/3/4')), TryStrToDate('2021-3-4', day), DateSeparator, SameStr('a', 'A'))
end.
