var s: string; i: integer;
begin
  s := 'abcabc';
  for i := -1 to 8 do write('[', copy(s, i, 2), ']'); writeln;
  writeln('[', copy(s, 2, 0), '][', copy(s, 2, -1), '][', copy(s, 2, maxint), '][', copy('', 1, 1), '][', copy('x', 1, 5), ']');
  writeln(pos('bc', s), pos('c', s), pos('', s), pos('abcabcd', s), pos(s, s), pos('a', ''), pos('B', s), pos(s[3], 'xxc'));
  writeln(concat(s), concat('a', 'b'), concat(s, '-', s[1], ''), length(''), length('x'), length(s + s));
end.
