program Roman;
type Numeral = record value: word; symbol: string[2] end;
const
  Table: array[1..13] of Numeral = (
    (value: 1000; symbol: 'M'), (value: 900; symbol: 'CM'), (value: 500; symbol: 'D'), (value: 400; symbol: 'CD'),
    (value: 100; symbol: 'C'), (value: 90; symbol: 'XC'), (value: 50; symbol: 'L'), (value: 40; symbol: 'XL'),
    (value: 10; symbol: 'X'), (value: 9; symbol: 'IX'), (value: 5; symbol: 'V'), (value: 4; symbol: 'IV'),
    (value: 1; symbol: 'I'));

function ToRoman(n: word): string;
var i: 1..13;
begin
  result := '';
  for i := 1 to 13 do
    with Table[i] do
      while n >= value do begin result += symbol; n -= value end;
end;

function FromRoman(s: string): word;
var i: integer;
begin
  result := 0;
  for i := Low(Table) to High(Table) do
    while pos(Table[i].symbol, s) = 1 do
    begin
      inc(result, Table[i].value);
      delete(s, 1, length(Table[i].symbol));
    end;
end;

var n, wrong: integer;
begin
  writeln(ToRoman(1994), ' ', ToRoman(3888), ' ', FromRoman('MMXLIX'));
  wrong := 0;
  for n := 1 to 3999 do if FromRoman(ToRoman(n)) <> n then inc(wrong);
  writeln('mismatches: ', wrong);
end.
