var calls: integer; b: byte;
function Check: boolean; begin inc(calls); Check := true end;
begin
  assert(false, 'off unless asked for'); assert(Check); writeln(calls);
  {$C+} assert(Check); assert(Check, 'with a message'); writeln(calls);
  {$ifopt C+} writeln('assertions on'); {$endif}
  {$assertions off} assert(1 > 2);
  {$ifopt R+} writeln('R+'); {$define WasOn} {$else} writeln('R-'); {$endif}
  {$R-} {$ifopt R-} b := calls + 300; writeln(b); {$endif}
  {$ifdef WasOn} {$R+} {$endif}
  {$push} {$Q-} {$ifopt Q+} writeln('wrong'); {$else} writeln('Q-'); {$endif} {$pop}
  {$ifopt Q+} writeln('Q+ again'); {$endif}
  {$ifopt I+} writeln('I+'); {$endif} {$ifopt H+} writeln('H+'); {$endif} {$ifopt B-} writeln('B-'); {$endif}
end.
