{ Each level reaches the variables and parameters of every level around it, in the right activation. }
program Nesting;
var g: integer;
procedure One(a: integer; var out1: integer);
var x: integer;
  procedure Sibling;
  begin x := x + 1000 end;
  procedure Two(b: integer);
  var y: integer;
    procedure Skipped;
      procedure Four(d: integer);
      begin
        g := g + 1; x := x + a; y := y + b; out1 := out1 + d; a := a + 1;
        Sibling;
        if d > 0 then Four(d - 1) else if b > 0 then Two(b - 1) else if a < 12 then One(a + 10, x)
      end;
    begin Four(1) end;
  begin y := 100 * b; Skipped; write(y) end;
begin x := a; Two(1); write(x); write(a) end;
begin g := 0; One(1, g); write(g) end.
