type
  TOp = function(a, b: integer): integer;
  TAction = procedure;
  TSource = function: integer;
  TEntry = record name: string; op: TOp end;
function Add(a, b: integer): integer; begin Add := a + b end;
function Mul(x, y: integer): integer; begin Mul := x * y end;
function Seven: integer; begin Seven := 7 end;
procedure Hello; begin writeln('hello') end;
function Pick(c: char): TOp; begin if c = '+' then Pick := @Add else Pick := @Mul end;
const Table: array[0..2] of TEntry = ((name: 'add'; op: @Add), (name: 'mul'; op: @Mul), (name: 'none'; op: nil));
var f: TOp; act: TAction = @Hello; src: TSource; ops: array of TOp; e: TEntry; anon: procedure;
begin
  writeln(assigned(f), ' ', f = nil); f := @Add; writeln(f(2, 3), ' ', f = @Add, ' ', f <> @Mul);
  for e in Table do if assigned(e.op) then writeln(e.name, e.op(4, 5):3) else writeln(e.name);
  act; act(); anon := act; anon; src := @Seven; writeln(src() + 1);
  ops := [@Mul, f]; writeln(ops[0](ops[1](1, 2), 5), ' ', Pick('*')(6, 7))
end.
