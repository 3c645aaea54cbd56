var c: char; fixed: packed array[1..3] of char; s: string;
procedure Compare(a, b: string);
begin writeln(ord(a < b), ord(a <= b), ord(a = b), ord(a <> b), ord(a >= b), ord(a > b)) end;
begin
  Compare('', ''); Compare('', 'a'); Compare('ab', 'abc'); Compare('b', 'abc'); Compare('Z', 'a'); Compare('a ', 'a'); Compare('10', '9');
  c := 'a'; s := c; fixed := 'abc'; writeln(s = c, c < 'ab', c + c, fixed = 'abc', fixed > s);
  s := fixed; writeln(s + fixed, length(s));
end.
