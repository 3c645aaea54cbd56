{$mode iso}
{ Not for fpc: it does not take the pointer symbol @ for ^. }
program Delimiters(output);
type link = @integer;
var p: link;
begin
  { either closer ends either opener *) write('a'); (* and { comments do not nest } write('b');
  new(p); p@ := 4; writeln(p^:2)
end.
