unit Vectors;
interface
type TVector = array of integer;
procedure Append(var v: TVector; x: integer);
function Max(a, b: integer): integer; inline;
implementation
procedure Append(var v: TVector; x: integer); begin setlength(v, length(v) + 1); v[high(v)] := x end;
function Max(a, b: integer): integer; inline; begin if a > b then Max := a else Max := b end;
end.
