{$I options.inc}
unit uAccounts;
interface
uses uTypes;
const Receipt: integer = 100;
var Accounts: array[1..MaxAccounts] of uTypes.TAccount;
procedure Post(id: integer; amount: TCents);
implementation
{$ifdef AUDIT} uses uAudit; {$endif}
procedure Post;
begin
  if Accounts[id].balance + amount < 0 then begin {$ifdef AUDIT} Refused(id); {$endif} exit end;
  inc(Accounts[id].balance, amount); inc(Receipt)
end;
begin fillchar(Accounts, sizeof(Accounts), 0); Accounts[2].kind := Savings
end.
