unit uAudit;
interface
procedure Refused(id: smallint);
implementation
uses uAccounts, uMoney, uTypes;
procedure Refused(id: smallint); begin writeln('refused: ', id, ' has ', Show(Accounts[id].balance)) end;
initialization writeln('audit sees ', Version, ', ', sizeof(integer));
finalization writeln('audit closes at ', uAccounts.Receipt); flush(output)
end.
