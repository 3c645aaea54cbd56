{$I options.inc}
unit uTypes;
interface
const Version = 'types'; MaxAccounts = 3;
type TCents = longint; TKind = (Current, Savings); TAccount = record kind: TKind; balance: TCents end;
const KindNames: array[TKind] of string[7] = ('current', 'savings');
implementation
end.
