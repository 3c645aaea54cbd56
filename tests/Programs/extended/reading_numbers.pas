var a, b: integer; x, y: real; c: char; s: string; q: int64; small: byte;
begin
  read(a, b); readln(x, y); writeln(a, ' ', b, ' ', x:0:2, ' ', y:0:2);
  read(a); read(c); readln(s); writeln(a, '[', c, '][', s, ']');
  read(a); readln(s); writeln(a, '[', s, ']');
  readln(q, small); writeln(q, ' ', small);
  read(c); write(c, eoln); read(c); writeln(ord(c), eoln, eof);
  read(s); read(s); writeln('[', s, ']'); readln; writeln(eof);
end.
