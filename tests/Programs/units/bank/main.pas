{$I options.inc}
program Bank;
uses uTypes, uMoney, uAccounts, uAudit, uRates;
const Version = 'main';
var id, i: integer; amount: TCents;
begin
  writeln(Version, ' ', uTypes.Version, ' ', uMoney.Version, ' ', Bank.Version);
  while not seekeof do begin readln(id, amount); Post(id, amount) end;
  for i := 1 to MaxAccounts do with Accounts[i] do
    writeln(i, ' ', KindNames[kind]:8, Show(balance):10, Show(Interest(Accounts[i])):8);
  writeln('receipts ', Receipt)
end.
