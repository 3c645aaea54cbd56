uses sysutils, strutils;
const S = 'one two,  three';
begin
  writeln(reversestring(S), '|', dupestring('ab', 3), dupestring('x', -1));
  writeln(leftstr(S, 3), '|', rightstr(S, 99), '|', midstr(S, 5, 3));
  writeln(posex('t', S, 6), ' ', posex('t', S, 99), ' ', rpos('e', S));
  writeln(padleft('a', 3), '|', padright('a', 3), '|', padcenter('a', 4), '|', addchar('0', '7', 3), addcharr('.', '7', 3));
  writeln(wordcount(S, [' ', ',']), extractword(3, S, [' ', ',']), '|', extractdelimited(2, S, [',']));
  writeln(ansistartsstr('one', S), ansiendstext('EE', S), ansicontainsstr(S, 'TWO'), containstext(S, 'TWO'));
  writeln(replacestr(S, 'e', ''), '|', stringreplace(S, 'T', '_', [rfReplaceAll, rfIgnoreCase]), '|', delspace(S));
  writeln(delspace1(S), '|', delchars(S, 'o'), '|', stuffstring(S, 1, 3, '1'), '|', ifthen(false, 'y', 'n'));
  writeln(inttoroman(1994), ' ', romantoint('XLII'), ' ', inttobin(5, 8), ' ', dec2numb(255, 4, 16), ' ', hex2dec('ff'));
  writeln(numb2usa('1'), ' ', numb2usa('123'), ' ', numb2usa('1234567'), ' ', charinset('b', ['a'..'c']))
end.
