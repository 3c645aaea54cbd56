{$mode iso}
program Procedural(output);
var total: integer;
function Twice(function f(x: integer): integer; x: integer): integer;
begin Twice := f(f(x)) end;
function Via(function g(function f(x: integer): integer; x: integer): integer; function h(y: integer): integer): integer;
begin Via := g(h, 1) end;
function AddAll(step: integer): integer;
  function Add(x: integer): integer;
  begin Add := x + step; step := step + 1 end;
begin AddAll := Via(Twice, Add) end;
procedure Each(procedure visit(var sum: integer; c: char));
  procedure FromInside;
  begin visit(total, 'b') end;
begin visit(total, 'a'); FromInside end;
procedure Note(var n: integer; letter: char);
begin n := n + 1; write(letter) end;
{ Knuth's test of closures over activations. }
function A(k: integer; function x1: integer; function x2: integer; function x3: integer;
  function x4: integer; function x5: integer): integer;
  function B: integer;
  begin k := k - 1; B := A(k, B, x1, x2, x3, x4) end;
begin if k <= 0 then A := x4 + x5 else A := B end;
function One: integer; begin One := 1 end;
function Minus: integer; begin Minus := -1 end;
function Zero: integer; begin Zero := 0 end;
begin
  writeln(AddAll(10):1);
  total := 0; Each(Note); writeln(total:2);
  writeln(A(10, One, Minus, Minus, One, Zero):1)
end.
