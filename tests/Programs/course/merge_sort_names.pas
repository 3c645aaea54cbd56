program SortNames;
type Names = array[1..20] of string;
var list: Names; count: integer;

procedure MergeSort(var a: Names; lo, hi: integer);
var mid: integer;
  procedure Merge;
  var tmp: Names; i, j, k: integer;
  begin
    i := lo; j := mid + 1;
    for k := lo to hi do
      if (j > hi) or ((i <= mid) and (lowercase(a[i]) <= lowercase(a[j]))) then
        begin tmp[k] := a[i]; inc(i) end
      else
        begin tmp[k] := a[j]; inc(j) end;
    for k := lo to hi do a[k] := tmp[k]
  end;
begin
  if lo >= hi then exit;
  mid := (lo + hi) div 2;
  MergeSort(a, lo, mid); MergeSort(a, mid + 1, hi);
  Merge
end;

function Search(const key: string): integer;
var low, high, mid: integer;
begin
  low := 1; high := count;
  while low <= high do
  begin
    mid := (low + high) shr 1;
    if lowercase(list[mid]) = key then exit(mid);
    if lowercase(list[mid]) < key then low := mid + 1 else high := mid - 1
  end;
  Search := 0
end;

var i: integer;
begin
  count := 0;
  while not eof do begin inc(count); readln(list[count]) end;
  MergeSort(list, 1, count);
  for i := 1 to count do writeln(i:2, '. ', list[i]);
  writeln(Search('oak'), ' ', Search('palm'))
end.
