unit TextUtil;
interface
type TWords = array of string;
function Split(s: string; sep: char = ' '): TWords;
implementation
function Split(s: string; sep: char = ' '): TWords;
begin
  result := nil;
  while s <> '' do begin
    insert(copy(s, 1, pos(sep, s + sep) - 1), result, length(result)); delete(s, 1, pos(sep, s + sep))
  end
end;
end.
