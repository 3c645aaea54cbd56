program Conditional;
{$define verbose}
uses {$IFDEF UNIX}{$IFDEF UseCThreads} cthreads, {$ENDIF}{$ENDIF} sysutils;
begin
  {$ifdef verbose} writeln('one'); {$else} this is not Pascal {$endif}
  {$ifndef FPC} writeln('two'); {$ifdef verbose} writeln('three'); {$else} writeln('four'); {$endif}
  {$else} writeln('five'); {$endif}
  {$undef verbose}
  {$ifdef verbose} writeln('six'); {$define late} {$endif}
  {$ifndef late} writeln('seven') {$endif}
end.
