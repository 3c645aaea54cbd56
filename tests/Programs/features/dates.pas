uses sysutils, dateutils;
var d, e: TDateTime; y, m, n, h, mi, s, ms: word; t: qword;
begin
  d := encodedate(2024, 2, 29) + encodetime(13, 5, 9, 42); writeln(d:0:5);
  writeln(formatdatetime('yyyy-mm-dd hh:nn:ss.zzz', d));
  writeln(formatdatetime('dddd, d mmmm yy "at" h:mm am/pm', d), ' ', formatdatetime('ddd mmm', d));
  decodedate(d + 1, y, m, n); decodetime(d, h, mi, s, ms); writeln(y, ' ', m, ' ', n, ' ', h, ' ', mi, ' ', s, ' ', ms);
  writeln(dayofweek(d), dayoftheweek(d), ' ', dayoftheyear(d), ' ', weekof(d), ' ', isleapyear(1900), daysinamonth(2023, 2));
  e := incmonth(d, 12); writeln(yearof(e), ' ', monthof(e), ' ', dayof(e), ' ', daysbetween(d, e), ' ', hoursbetween(e, d));
  writeln(formatdatetime('dd.mm.yyyy hh:nn', incminute(incday(d, -60), 700)), ' ', millisecondsbetween(d, incsecond(d, 2)));
  writeln(datetostr(d), ' ', timetostr(d), ' ', datetimetostr(d));
  writeln(tryencodedate(2023, 2, 29, e), ' ', isvaliddate(2000, 2, 29), ' ', datetimetounix(encodedate(2001, 9, 9)));
  t := gettickcount64; writeln(now > d, ' ', frac(date) = 0, ' ', time < 1, ' ', gettickcount64 >= t)
end.
