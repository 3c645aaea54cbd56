var s: string; t: string[3]; x: real;
procedure AsInteger(s: string);
var n, code: integer;
begin n := -1; val(s, n, code); writeln('[', s, '] ', n, ' ', code) end;
procedure AsReal(s: string);
var x: real; code: word;
begin val(s, x, code); if code = 0 then writeln('[', s, '] ', x:0:3) else writeln('[', s, '] error at ', code) end;
begin
  AsInteger('42'); AsInteger('-7'); AsInteger('+7'); AsInteger('  7'); AsInteger('7 '); AsInteger(''); AsInteger('-');
  AsInteger('1.5'); AsInteger('y1'); AsInteger('$1F'); AsInteger('007'); AsInteger('-2147483648');
  AsReal('1.5'); AsReal('-2'); AsReal('1e3'); AsReal(' 2.5E-1'); AsReal('.5'); AsReal('5.'); AsReal('3,14'); AsReal('abc');
  x := -2.5;
  str(12, s); write(s, '|'); str(12:5, s); write(s, '|'); str(x:7:2, s); write(s, '|'); str(x, s); write(s, '|');
  str(x:10, s); write(s, '|'); str(123456, t); writeln(t);
end.
