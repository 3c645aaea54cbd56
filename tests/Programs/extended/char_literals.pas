const tab = #9; mixed = 'a'#66#$43'd'; lines = 'x'#10'y';
begin
  writeln(mixed, length(mixed), ord(tab), #39, '''', ''''''); // a comment with a { brace
  writeln(lines, '// no comment', length(#13#10), ord(#0));
  { outer (* inner *) } (* outer { inner } *) { one { nested } comment }
  writeln(#65 < #66);
end.
