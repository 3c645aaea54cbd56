{$I options.inc}
unit uRates;
interface
uses uTypes;
type TRule = function(c: TCents): TCents;
var Rules: array[TKind] of TRule;
function Interest(var a: TAccount): TCents;
implementation
{$I rules.inc}
function Interest(var a: TAccount): TCents; begin Interest := Rules[a.kind](a.balance) end;
begin Rules[Current] := Low1; Rules[uTypes.Savings] := High4
end.
