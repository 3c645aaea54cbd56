{$I options.inc}
unit uMoney;
interface
uses uTypes;
const Version = 'money';
function Show(c: TCents): string;
implementation
function Show;
var s: string;
begin str(c / 100:0:2, s); Show := s end;
begin writeln('money sees ', Version, ' and ', uTypes.Version)
end.
