uses sysutils;
var s: string; c: char;
begin
  s := 'Az@[`{9'; c := 'q';
  writeln(upcase(s), ' ', uppercase(s), ' ', lowercase(s), ' ', upcase(c), upcase('1'), lowercase('Q'), ' ', s);
  c := upcase(c); c := lowercase(c); writeln(c);
  writeln('[', trim('  a b  '), '][', trim(#9'x'#13#10), '][', trim('   '), '][', trim(''), ']');
end.
