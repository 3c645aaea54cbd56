{ Collects numbers one by one, sorts them by merging, and counts the primes among them: dynamic and open arrays. }
program Merging;
{$mode objfpc}
const
  Limit = 3000000;
type
  Numbers = array of integer;
var
  list, spare: Numbers;
  composite: array of Boolean;
  seed: int64;
  round, i, n, primes: integer;

procedure Sieve;
var
  i, multiple: integer;
begin
  setlength(composite, Limit);
  for i := 0 to high(composite) do
    composite[i] := i < 2;
  for i := 2 to trunc(sqrt(Limit)) do
    if not composite[i] then
    begin
      multiple := i * i;
      while multiple < length(composite) do
      begin
        composite[multiple] := true;
        inc(multiple, i)
      end
    end
end;

procedure MergeSort(var a, buffer: array of integer; first, last: integer);
var
  middle, left, right, k: integer;
begin
  if first >= last then exit;
  middle := (first + last) div 2;
  MergeSort(a, buffer, first, middle);
  MergeSort(a, buffer, middle + 1, last);
  left := first;
  right := middle + 1;
  for k := first to last do
    if (right > last) or ((left <= middle) and (a[left] <= a[right])) then
    begin
      buffer[k] := a[left];
      inc(left)
    end
    else
    begin
      buffer[k] := a[right];
      inc(right)
    end;
  for k := first to last do
    a[k] := buffer[k]
end;

begin
  seed := 17;
  for round := 1 to 10 do
  begin
    list := nil;
    for i := 1 to 500000 do
    begin
      seed := (seed * 48271) mod 2147483647;
      setlength(list, length(list) + 1);
      list[high(list)] := seed mod Limit
    end;
    setlength(spare, length(list));
    MergeSort(list, spare, 0, high(list));
    Sieve;
    primes := 0;
    for n in list do
      if not composite[n] then inc(primes);
    writeln('median ', list[length(list) div 2], ', ', primes, ' primes')
  end
end.
