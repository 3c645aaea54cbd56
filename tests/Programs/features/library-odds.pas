program LibraryOdds;
uses sysutils, strutils, math;
var p: intptr; s: string; mantissa: float; exponent: integer;
begin
  p := -1;
  writeln(p, ' ', StrToQWord('18446744073709551615'));

  s := EmptyStr + 'one, two;three';
  writeln(LastDelimiter(',;', s), ' ', LastDelimiter('#', s), ' ', IsDelimiter(',;', s, 4), ' ', IsDelimiter(',;', s, 99));
  writeln(WordPosition(1, s, [' ', ',', ';']), ' ', WordPosition(2, s, [' ', ',', ';']), ' ', WordPosition(4, s, [' ', ';']));
  writeln(IsEmptyStr('  ', [' ']), ' ', IsEmptyStr(' a', [' ']));
  s := '..a.b..';
  RemoveLeadingChars(s, ['.']); writeln(s);
  RemoveTrailingChars(s, ['.', 'b']); writeln(s);
  s := '--x--'; RemovePadChars(s, ['-']); writeln(s);
  writeln(IncludeTrailingPathDelimiter('a/b'), ' ', IncludeTrailingPathDelimiter('a/'), ' ', IncludeTrailingPathDelimiter(''));
  writeln(ExcludeTrailingPathDelimiter('a/b/'), ' ', ExcludeTrailingPathDelimiter('a'));

  writeln(arcosh(2):0:6, ' ', arsinh(2):0:6, ' ', artanh(0.5):0:6, ' ', DegNormalize(-30.0):0:1, ' ', DegNormalize(725.0):0:1);
  Frexp(48, mantissa, exponent); writeln(mantissa:0:4, ' ', exponent);
  Frexp(-0.1, mantissa, exponent); writeln(mantissa:0:4, ' ', exponent);
  Frexp(0, mantissa, exponent); writeln(mantissa:0:4, ' ', exponent);
  RandSeed := 42;
  writeln(RandG(10, 2):0:6, ' ', RandG(0, 1):0:6, ' ', random(1000));

  {$I-}
  mkdir('made'); write(ioresult, ' ');
  mkdir('made'); write(ioresult, ' ');
  mkdir('made/too/deep'); write(ioresult, ' ');
  write(ForceDirectories('made/too'), ' ', ForceDirectories('made/too'), ' ');
  rmdir('made'); write(ioresult, ' ');
  rmdir('made/too'); rmdir('made'); write(ioresult, ' ');
  rmdir('made'); writeln(ioresult)
end.
