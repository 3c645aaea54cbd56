var seen: set of 0..9; i: integer; x: real; inside: boolean;
begin
  randomize; inside := true;
  for i := 1 to 2000 do begin seen += [random(6)]; x := random; inside := inside and (x >= 0) and (x < 1) end;
  writeln(seen = [0..5], inside, random(1), random(0));
  writeln(paramcount, '[', paramstr(1), ']');
end.
