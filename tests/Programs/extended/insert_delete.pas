var s: string; t: string[5]; i: integer;
begin
  for i := -1 to 5 do begin s := 'abc'; insert('XY', s, i); write(s, ' ') end; writeln;
  for i := -1 to 5 do begin s := 'abcd'; delete(s, i, 2); write(s, ' ') end; writeln;
  s := 'abcd'; delete(s, 2, 0); delete(s, 2, -1); write(s, ' '); delete(s, 3, maxint); write(s, ' ');
  insert(s, s, 2); insert('', s, 1); insert('!', s, 1); writeln(s);
  t := 'abcd'; insert('XY', t, 2); writeln(t); delete(t, 1, 4); writeln(t, length(t));
end.
