program Tree;
{$mode delphi}
type
  PNode = ^TNode;
  TNode = record Key: Integer; Left, Right: PNode; end;
procedure Add(var N: PNode; K: Integer);
begin
  if N = nil then begin New(N); N^ := Default(TNode); N.Key := K; end
  else if K < N.Key then Add(N.Left, K) else Add(N.Right, K);
end;
procedure Walk(N: PNode; Depth: Integer = 0);
begin
  if not Assigned(N) then Exit;
  Walk(N.Right, Depth + 1); Writeln('':Depth * 3, N.Key); Walk(N.Left, Depth + 1);
end;
const Keys: array[0..5] of Integer = (5, 2, 8, 1, 3, 9);
var Root: PNode = nil; K: Integer;
begin
  for K in Keys do Add(Root, K);
  Walk(Root);
end.
