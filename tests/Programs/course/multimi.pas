program Multimi; { operații cu mulțimi }
type multime = set of byte;
const cifre_pare : multime = [0, 2, 4, 6, 8];
      vocale = ['a', 'e', 'i', 'o', 'u'];
var a, b : multime; x, y : longint; c : char; s : string; gasite : set of char;

function cifre(n : longint) : multime;
begin
  cifre := [];
  repeat cifre := cifre + [n mod 10]; n := n div 10 until n = 0
end;

procedure scrie(nume : string; m : multime);
var i : byte;
begin
  write(nume, ' = {');
  for i := 0 to 255 do if i in m then write(' ', i);
  writeln(' }')
end;

begin
  readln(x, y); readln(s);
  a := cifre(x); b := cifre(y);
  scrie('A ∪ B', a + b); scrie('A ∩ B', a * b); scrie('A \ B', a - b);
  writeln('Numai cifre pare în B: ', b <= cifre_pare);
  gasite := [];
  for x := 1 to length(s) do gasite += [s[x]];
  write('Vocale lipsă:');
  for c := 'a' to 'z' do if c in vocale - gasite then write(' ', c);
  writeln
end.
