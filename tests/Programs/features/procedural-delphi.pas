{$mode delphi}
type TNext = function: integer; TTest = function(const s: string): boolean;
var n: integer;
function Tick: integer; begin inc(n); result := n end;
function Short(const s: string): boolean; begin result := length(s) < 3 end;
function Count(const a: array of string; t: TTest = nil): integer;
var s: string;
begin result := 0; for s in a do if not assigned(t) or t(s) then inc(result) end;
var f, g: TNext; k: integer; t: TTest;
begin
  f := Tick; g := f; writeln(n); k := f; writeln(k); k := g() + 10; writeln(k);
  t := @Short; writeln(Count(['a', 'long'], Short), Count(['a', 'long']), Count(['', 'x'], t))
end.
