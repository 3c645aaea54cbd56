type
  TColor = (red, green); TSmall = 0..200; TSigned = -1..200;
  TPadded = record a: byte; b: int64; c: word end;
  TPacked = packed record a: byte; b: int64; c: word end;
  TVariant = record k: boolean; case byte of 0: (i: longint); 1: (d: double) end;
  TName = string[10]; TInts = array of integer; TLetters = set of 'a'..'z'; TColors = set of TColor; TProc = procedure;
  TNested = record n: TName; p: array[1..3] of TPadded end;
const Cells = sizeof(TPadded) div 2;
var g: array[1..3, 0..4] of smallint; buf: array[1..Cells] of char; p: ^TPadded;
begin
  writeln(sizeof(byte), sizeof(shortint), sizeof(word), sizeof(integer), sizeof(cardinal), sizeof(int64), sizeof(qword));
  writeln(sizeof(int8), sizeof(uint16), sizeof(int32), sizeof(nativeint), sizeof(sizeint), sizeof(comp));
  writeln(sizeof(real), ' ', sizeof(double), ' ', sizeof(char), sizeof(boolean));
  writeln(sizeof(TColor), sizeof(TSmall), sizeof(TSigned), ' ', sizeof(TLetters), ' ', sizeof(TColors));
  writeln(sizeof(TPadded), ' ', sizeof(TPacked), ' ', sizeof(TVariant), ' ', sizeof(TNested));
  writeln(sizeof(TName), ' ', sizeof(shortstring), ' ', sizeof(string), sizeof(TInts), sizeof(TProc), sizeof(p));
  writeln(sizeof(g), ' ', sizeof(g[1]), ' ', sizeof(g[1, 0]), ' ', sizeof(buf), ' ', sizeof(p^), ' ', sizeof(p^.c))
end.
