program any_order;
var _first: integer;
const one_1 = 1;
procedure a(); begin _first := one_1 end;
type t = array[one_1..2] of integer;
var v: t;
label done;
const two = one_1 + 1;
function f(): integer;
  var x: integer;
  procedure g; begin x := two end;
  var y: integer;
  const z = 5;
begin g(); y := z; f := x * y end;
begin
  a(); v[two] := f(); goto done; v[two] := 0;
  done: writeln(_first, v[2]); writeln();
end.
