{ A name means its nearest declaration, whatever kind of thing the outer one is. }
program Shadowing;
const c = 1;
type t = record c, t, v: integer end;
var v: t;
procedure p;
begin write(c) end;
procedure Inner(c: integer);
const v = 30;
var t: integer;
  procedure p;
  type c = array [v..v] of integer;
  var t: c;
  begin t[v] := 7; write(t[30]) end;
begin t := c + v; p; write(t) end;
procedure Later;
var p: Boolean;
begin p := true; if p then write(v.c + v.t + v.v) end;
begin v.c := 100; v.t := 20; v.v := c; Inner(5); p; Later end.
