type TBox = record items: TVector end;
procedure Put(var b: TBox; x: integer); overload;
function Take(var b: TBox): integer; overload;
implementation
var puts: integer;
procedure Put(var b: TBox; x: integer); begin Append(b.items, x); inc(puts) end;
