{$mode iso}
program Redefined(output);
const maxint = 5;
type text = (short, long); real = 1..maxint;
var new: text; input: real; string, exit, result, break: integer;
function abs(n: integer): integer;
begin abs := n + 100 end;
procedure read(c: char);
begin write(c) end;
begin
  new := long; input := maxint; string := 1; exit := 2; result := 3; break := 4;
  read('r'); writeln(abs(-1):3, ord(new):2, input:2, string + exit + result + break:3)
end.
