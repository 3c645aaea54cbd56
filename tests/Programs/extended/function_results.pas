type Pair = record a, b: integer end; Big = array[1..5000] of integer; Digits = set of 0..9;
var p: Pair; g: Big; depth: integer;
function Swapped(x: Pair): Pair;
begin Swapped.a := x.b; result.b := x.a end;
function FromGlobal: Pair;
begin result.a := p.b; result.b := p.a end;
function Shifted(var x: Big): Big;
var i: integer;
begin for i := 1 to 5000 do result[i] := x[5001 - i] end;
function Below(n: integer): Digits;
begin Below := [0..n - 1] end;
function NameIsTheResult: integer;
  procedure Twice(var n: integer);
  begin n := n * 2; inc(result) end;
begin NameIsTheResult := 3; NameIsTheResult := NameIsTheResult + 1; Twice(NameIsTheResult) end;
function BracketsCall(): integer;
begin inc(depth); if depth < 3 then result := BracketsCall() + 10 else result := 0 end;
begin
  p.a := 1; p.b := 2; p := Swapped(p); write(p.a, p.b); p := FromGlobal; write(p.a, p.b, Swapped(p).a);
  with Swapped(p) do writeln(a, b);
  g[1] := 7; g := Shifted(g); writeln(g[1], g[5000], Shifted(g)[1]);
  writeln(2 in Below(3), 3 in Below(3), ' ', NameIsTheResult, ' ', BracketsCall);
  BracketsCall; writeln(depth);
end.
