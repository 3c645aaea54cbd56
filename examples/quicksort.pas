{ Reads a count and that many numbers, and prints them in order. }
program Sorting;
const capacity = 1000;
type Table = array [1..capacity] of integer;
var numbers: Table; count, i: integer;

procedure Swap(var x, y: integer);
var held: integer;
begin
  held := x; x := y; y := held
end;

procedure Quicksort(var a: Table; first, last: integer);
var left, right: integer;

  { Leaves nothing above the pivot in first..right, and nothing below it in left..last. }
  procedure Partition(pivot: integer);
  begin
    left := first; right := last;
    while left <= right do
    begin
      while a[left] < pivot do left := left + 1;
      while a[right] > pivot do right := right - 1;
      if left <= right then
      begin
        Swap(a[left], a[right]);
        left := left + 1; right := right - 1
      end
    end
  end;

begin
  if first < last then
  begin
    Partition(a[(first + last) div 2]);
    Quicksort(a, first, right);
    Quicksort(a, left, last)
  end
end;

begin
  read(count);
  i := 1;
  while i <= count do begin read(numbers[i]); i := i + 1 end;
  Quicksort(numbers, 1, count);
  i := 1;
  while i <= count do begin write(numbers[i]); i := i + 1 end
end.
