type TInts = array of integer;
function Range(n: integer): TInts;
var i: integer;
begin result := nil; setlength(result, n); for i := 0 to n - 1 do Range[i] := i * i end;
procedure ByValue(a: TInts); begin a[0] := 11; setlength(a, 9); a[1] := 22 end;
procedure ByConst(const a: TInts); begin a[2] := 33 end;
procedure ByVar(var a: TInts); begin setlength(a, length(a) + 1); a[high(a)] := 44 end;
procedure ByOut(out a: TInts); begin writeln('out starts at ', length(a)); a := Range(2) end;
procedure Bump(var x: integer); begin inc(x) end;
function Count(a: TInts = nil): integer; begin Count := length(a) end;
var a: TInts; x: integer;
begin
  a := Range(4); ByValue(a); ByConst(a); ByVar(a); Bump(a[3]);
  for x in a do write(x, ' ');
  writeln; ByOut(a);
  writeln(length(a), ' ', Range(6)[5], ' ', high(Range(0)), ' ', Count, Count(nil), Count([4, 5]))
end.
