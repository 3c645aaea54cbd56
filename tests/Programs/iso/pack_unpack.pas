{$mode iso}
program Packing(output);
var loose: array [0..7] of char; tight: packed array [1..4] of char; i: integer;
  numbers: array [1..5] of integer; few: packed array [1..2] of integer;
begin
  for i := 0 to 7 do loose[i] := chr(ord('a') + i);
  pack(loose, 4, tight); writeln(tight);
  tight := 'WXYZ'; unpack(tight, loose, 1);
  for i := 0 to 7 do write(loose[i]); writeln;
  for i := 1 to 5 do numbers[i] := i * i;
  pack(numbers, 2, few); unpack(few, numbers, 4);
  for i := 1 to 5 do write(numbers[i]:3); writeln
end.
