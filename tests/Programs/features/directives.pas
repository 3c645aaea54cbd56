{$if defined(FPC) and not (defined(TRACE) or (FPC_FULLVERSION < 30000))}
  {$define MODERN}
{$endif}
uses classes;
resourcestring Greeting = 'hello';
type TMeters = type longint;
threadvar total: TMeters;
var grid: bitpacked array [1..3] of boolean;

procedure Show(constref s: string); begin writeln(s) end;

begin
  Show(Greeting); total := 3; grid[2] := true; writeln(total, grid[2]);
  {$if defined(TRACE)} writeln(1); {$elseif defined(MODERN)} writeln(2); {$elseif true} writeln(3); {$else} writeln(4); {$endif}
  {$if false} {$if true} writeln(5); {$else} writeln(6); {$endif} {$elseif false} writeln(7); {$else} writeln(8); {$endif}
  writeln(rolbyte($81), ' ', rorword(1, 4), ' ', roldword($80000001, 4), ' ', sarlongint(-9, 2), ' ', sarint64(-1, 63));
  writeln(bsfdword(40), ' ', bsrdword(40), ' ', bsrbyte(0))
end.
