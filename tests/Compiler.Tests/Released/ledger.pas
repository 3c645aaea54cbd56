{ A library with state, strings, a var parameter and a fault. }
program Ledger;
var balance: int64;

procedure Deposit(amount: integer; var total: int64);
begin balance := balance + amount; total := balance end;

function Statement(owner: string; rate: real): string;
begin Statement := owner + ': ' + floattostr(balance * rate) end;

function Share(people: integer): integer;
begin Share := balance div people end;

begin balance := 100 end.
