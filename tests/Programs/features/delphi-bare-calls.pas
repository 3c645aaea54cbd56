{$mode delphi}
{ Names that call without brackets, in a parser that descends recursively. }
program BareCalls;
type Source = function: char;
const formula = '2*(3000000000+4*(5+6))+7.';
var at: integer = 1; peek: Source;

function Current: char;
begin
  result := formula[at]
end;

function Sum: int64;
  function Factor: int64;
  begin
    result := 0;
    if peek = '(' then begin inc(at); Factor := Sum; inc(at) end;
    while (peek >= '0') and (peek <= '9') do begin result := 10 * result + ord(Current) - 48; inc(at) end;
    if peek = '*' then begin inc(at); result := result * Factor end
  end;
begin
  result := Factor;
  if peek = '+' then begin inc(at); result := result + Sum end
end;

begin
  peek := Current;
  writeln(peek, ' ', assigned(peek));
  writeln(Sum, ' ', sizeof(int64) {$ifdef CPU64}, ' bytes' {$endif})
end.
