unit Search;
interface
type TOrder = (Wide, Deep);
var Visitor: procedure(v: integer); Marked: array of boolean;
procedure Walk(from: integer; order: TOrder);
implementation
uses Graph_Data, Queues, Stacks;
procedure Walk(from: integer; order: TOrder);
var s: TBox; q: Queues.TBox; v, u: integer;
  procedure Add(v: integer); begin Marked[v] := true; if order = Wide then Put(q, v) else Put(s, v) end;
begin
  fillchar(Marked[0], length(Marked), false); Add(from);
  while length(s.items) + length(q.items) > 0 do begin
    if order = Wide then v := Queues.Take(q) else v := Take(s);
    Visitor(v);
    for u in Edges[v] do if not Marked[u] then Add(u)
  end
end;
end.
