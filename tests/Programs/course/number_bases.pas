program bases;
const digits: string[16] = '0123456789ABCDEF';
var s: string; n: int64; code: integer; b: byte;

function to_base(n: int64; base: byte): string;
begin
  to_base := '';
  repeat
    to_base := digits[n mod base + 1] + to_base;
    n := n div base;
  until n = 0;
end;

function from_base(s: string; base: byte): int64;
var i: byte;
begin
  result := 0;
  for i := 1 to length(s) do result := result * base + pos(upcase(s[i]), digits) - 1;
end;

begin
  while not eof do
  begin
    readln(s);
    val(s, n, code);
    if code <> 0 then
    begin
      writeln(s, ': bad character at position ', code);
      continue;
    end;
    write(n);
    for b := 1 to 4 do if b <> 2 then write(' = ', to_base(n, 1 shl b), '(', 1 shl b, ')');
    writeln;
  end;
  writeln(from_base('ff', 16) = $FF, ' ', from_base('7fffffffff', 16));
end.
