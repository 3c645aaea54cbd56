program bounds.pas;
type
  TKind = (small, medium, large);
  TInner = record marks: array['a'..'e'] of byte end;
  T = record data: array[-2..7] of word; kind: TKind; age: 1..120; name: string[12]; inner: TInner end;
const Last = high(T.data);
var copyOf: array[low(T.data)..high(T.data)] of byte; v: T;
begin
  system.writeln(low(T.data), ' ', Last, ' ', length(copyOf), ' ', sizeof(T.data));
  writeln(high(T.kind), ' ', low(T.age), ' ', high(T.age), ' ', high(T.name), ' ', high(T.inner.marks));
  writeln(high(v.data[0]), ' ', system.low(v.inner.marks), ' ', low(v.name), ' ', high(system.byte))
end.
