{$mode iso}
program Cases(output);
const seven = 7;
type Suit = (clubs, hearts, spades);
var i: integer; s: Suit;
procedure Sparse(n: integer);
begin case n of -maxint: write('a'); -seven, seven: write('b'); 1000000: write('c'); maxint: write('d'); end end;
begin
  for i := 0 to 7 do case i of 0, 2, 4: write('e'); 1: ; 3, 5: begin write('o') end; 6, seven: case odd(i) of true: write('T'); false: write('F') end end;
  writeln;
  Sparse(maxint); Sparse(-7); Sparse(1000000); Sparse(-maxint); writeln;
  for s := clubs to spades do case s of spades: write(3:1); clubs, hearts: if s = clubs then write(1:1) else write(2:1) end;
  case 'x' of 'x': writeln('!') end
end.
