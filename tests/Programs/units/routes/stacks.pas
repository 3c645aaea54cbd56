unit Stacks;
interface
uses Vectors;
{$I box.inc}
function Take(var b: TBox): integer; begin Take := b.items[high(b.items)]; setlength(b.items, high(b.items)) end;
finalization writeln('stacks took ', puts); flush(output)
end.
