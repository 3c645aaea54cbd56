var i, j: integer;
function First(limit: integer): integer;
var i: integer;
  procedure Inner;
  begin exit; write('never') end;
begin
  result := -1; Inner;
  for i := 1 to limit do repeat if i * i > 20 then exit(i) until true;
end;
begin
  for i := 1 to 4 do
  begin
    if i = 2 then continue;
    for j := 1 to 9 do case j of 2: continue; 4: break else write(i, j, ' ') end;
  end;
  writeln;
  i := 0; repeat inc(i); if i >= 3 then continue; write(i) until i >= 3;
  while true do begin inc(i); if odd(i) then continue; if i > 7 then break; write(i) end;
  for i := 1 to 9 do if i = 6 then break;
  writeln(' ', i, ' ', First(9), ' ', First(2));
  exit;
  writeln('never');
end.
