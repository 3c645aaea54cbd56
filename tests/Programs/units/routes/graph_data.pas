unit Graph_Data;
interface
uses Vectors;
var Edges: array of TVector;
procedure Resize(n: integer);
procedure Connect(a, b: integer);
implementation
uses Search;
procedure Resize(n: integer); begin setlength(Edges, n); setlength(Search.Marked, n) end;
procedure Connect(a, b: integer); begin Append(Edges[a], b); Vectors.Append(Edges[b], a) end;
end.
