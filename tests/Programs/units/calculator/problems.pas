unit Problems;
interface
var OnError: procedure(const msg: string) = nil;
procedure Report(const msg: string); overload;
procedure Report(const wanted, found: string); overload;
implementation
var total: integer;
procedure Report(const msg: string); begin inc(total); if OnError <> nil then OnError(msg) end;
procedure Report(const wanted, found: string); begin Report('wanted ' + wanted + ', found ' + found) end;
finalization
  writeln(total, ' errors'); flush(output)
end.
