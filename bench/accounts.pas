{ Updates a typed file of accounts in place with seek, then sorts its records by a string[20]. }
program Accounts;
const
  Count = 200000;
  Payments = 100000;
type
  Account = record
    number: integer;
    owner: string[20];
    balance: integer
  end;
var
  bank: file of Account;
  list: array [1..Count] of Account;
  one: Account;
  seed, total: int64;
  i, place: integer;

function Draw(limit: integer): integer;
begin
  seed := (seed * 48271) mod 2147483647;
  Draw := seed mod limit
end;

function RandomName: string;
var
  s: string;
  k, size: integer;
begin
  s := chr(ord('A') + Draw(26));
  size := 5 + Draw(12);
  for k := 1 to size do
    s := s + chr(ord('a') + Draw(26));
  RandomName := s
end;

procedure QuickSort(first, last: integer);
var
  i, j: integer;
  pivot: string[20];
  spare: Account;
begin
  i := first; j := last;
  pivot := list[(first + last) div 2].owner;
  repeat
    while list[i].owner < pivot do inc(i);
    while list[j].owner > pivot do dec(j);
    if i <= j then
    begin
      spare := list[i]; list[i] := list[j]; list[j] := spare;
      inc(i); dec(j)
    end
  until i > j;
  if first < j then QuickSort(first, j);
  if i < last then QuickSort(i, last)
end;

begin
  seed := 99;
  assign(bank, 'accounts.dat');
  rewrite(bank);
  for i := 1 to Count do
  begin
    one.number := i;
    one.owner := RandomName;
    one.balance := Draw(10000);
    write(bank, one)
  end;
  close(bank);

  reset(bank);
  for i := 1 to Payments do
  begin
    place := Draw(filesize(bank));
    seek(bank, place);
    read(bank, one);
    one.balance := one.balance + Draw(200) - 100;
    seek(bank, place);
    write(bank, one)
  end;

  seek(bank, 0);
  for i := 1 to Count do
    read(bank, list[i]);
  close(bank);
  erase(bank);

  QuickSort(1, Count);
  total := 0;
  for i := 1 to Count do
    total := (total * 31 + list[i].balance + list[i].number) mod 1000000007;
  writeln('from ', list[1].owner, ' to ', list[Count].owner, ', checksum ', total)
end.
