program perms;
var count: integer = 0;

procedure permute(done, rest: string);
var i: integer;
begin
  if rest = '' then
  begin
    count += 1;
    write(done, ' ');
    if count mod 8 = 0 then writeln;
  end;
  for i := 1 to length(rest) do
    permute(done + rest[i], copy(rest, 1, i - 1) + copy(rest, i + 1, 255));
end;

procedure subsets(s: string);
var mask, i: integer;
begin
  for mask := 0 to (1 shl length(s)) - 1 do
  begin
    write('{');
    for i := 1 to length(s) do if mask and (1 shl (i - 1)) <> 0 then write(s[i]);
    write('}');
  end;
  writeln;
end;

begin
  permute('', 'abcd');
  writeln(count, ' permutations');
  subsets('xyz');
end.
