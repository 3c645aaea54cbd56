{$mode iso}
program Pointers(output);
type Node = integer; Handle = ^Cursor; Cursor = ^Node; Table = array [1..2] of Cursor;
var p, q: Cursor; h: Handle; t: ^Table;
procedure Local;
type Link = ^Node; Node = record c: char; next: Link end; { the pointer means this Node, not the outer one }
var l: Link;
begin new(l); new(l^.next); l^.next^.c := 'n'; l^.next^.next := l; writeln(l^.next^.next^.next^.c) end;
function Fresh(n: integer): Cursor;
var made: Cursor;
begin new(made); made^ := n; Fresh := made end;
procedure Bump(var n: integer);
begin n := n + 1 end;
begin
  p := Fresh(1); q := p; Bump(q^); writeln(p^:2, ord(p = q):2, ord(p <> nil):2);
  q := Fresh(2); writeln(ord(p = q):2, ord(p^ = q^):2);
  new(h); h^ := q; h^^ := 5; new(t); t^[2] := h^; writeln(t^[2]^:2);
  dispose(h); dispose(q); dispose(Fresh(0)); q := nil; writeln(ord(nil = q):2);
  Local
end.
