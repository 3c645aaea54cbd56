unit Funcs;
interface
type TFunc = function(x: real): real;
procedure Define(name: string; f: TFunc);
function Lookup(name: string): TFunc;
implementation
type TEntry = record name: string; f: TFunc end;
var table: array of TEntry;
function Root(x: real): real; begin Root := sqrt(x) end;
procedure Define(name: string; f: TFunc);
begin setlength(table, length(table) + 1); table[high(table)].name := name; table[high(table)].f := f end;
function Lookup(name: string): TFunc;
var e: TEntry;
begin result := nil; for e in table do if e.name = name then result := e.f end;
initialization Define('root', @Root)
end.
