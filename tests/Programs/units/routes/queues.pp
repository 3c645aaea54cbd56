unit Queues;
interface
uses Vectors;
{$include 'box.inc'}
function Take(var b: TBox): integer; begin Take := b.items[0]; delete(b.items, 0, 1) end;
finalization writeln('queues took ', puts); flush(output)
end.
