{$mode iso}
program Escapes(output);
label 1;
var n: integer;
procedure Outer(depth: integer; procedure escape);
label 2;
  procedure Leave;
  begin goto 2 end;
begin
  { The jump goes to the activation that passed Leave, not to the latest one. }
  if depth = 1 then Outer(2, Leave) else if depth < 4 then Outer(depth + 1, escape) else escape;
  write('never');
  2: writeln('landed in ', depth:1)
end;
procedure Nothing;
begin end;
function Abandon(k: integer): integer;
begin if k = 0 then goto 1; Abandon := 1 + Abandon(k - 1) end;
begin
  Outer(1, Nothing);
  n := 5; n := n + Abandon(100);
  1: writeln(n:1)
end.
