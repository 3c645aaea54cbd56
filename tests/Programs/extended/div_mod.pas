var a, b: integer; big: int64;
begin
  for a := -7 to 7 do if a mod 7 = 0 then
    for b := -4 to 4 do if b <> 0 then write(a div b, ':', a mod b, ' ');
  writeln;
  a := -9; writeln(a div 2, ' ', a mod 2, ' ', a div 4, ' ', a mod 4, ' ', -a mod 4, ' ', a / 2:0:1);
  big := -10000000007; writeln(big div 10, ' ', big mod 10, ' ', big div a, ' ', a mod big);
end.
