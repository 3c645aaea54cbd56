{ Calls on each part of the runtime, and ends with a fault. }
program Tour;
uses crt, sysutils, math;
label 9;
type
  Day = (mon, tue, wed);
  Link = ^Node;
  Node = record value: integer; next: Link end;
var
  s: string; short: string[4]; letters: set of char; wide: set of 0..1000;
  d: Day; n, code: integer; x: real; head, p: Link; notes: text; numbers: file of integer;

function Twice(function f(x: integer): integer; x: integer): integer;
begin Twice := f(f(x)) end;

function Squares(count: integer): integer;
var table: array [1..20000] of integer; i: integer;
begin
  for i := 1 to count do table[i] := i * i;
  Squares := table[count]
end;

procedure Leave;
begin goto 9 end;

begin
  textcolor(red);
  readln(n, x); readln(d); readln(s);
  writeln(n:4, x:8:2, x, ' ', succ(d), ' ', s, ' ', eof);
  s := s + '!'; s[1] := upcase(s[1]); insert('--', s, 3); delete(s, 1, 1); short := s;
  writeln(s, ' ', short, ' ', pos('-', s), ' ', copy(s, 2, 3), ' ', uppercase(trim(' a ')), ' ', s < short, length(s):3);
  val('12x', n, code); str(x:0:1, s);
  writeln(code, ' ', s, ' ', inttostr(7) + floattostr(0.5), ' ', strtoint('41') + 1);
  letters := ['a'..'e'] - ['b'] + [s[1]]; wide := [3, 900]; include(wide, 500);
  writeln('b' in letters, ' ', ['a'] <= letters, ' ', 500 in wide * [400..600]);
  writeln(round(2.5), ' ', trunc(sqrt(x)), ' ', power(2, 10):0:0, ' ', ln(exp(1)):0:1, ' ', max(3, code), ' ', random(100));
  head := nil;
  for n := 1 to 3 do begin new(p); p^.value := n; p^.next := head; head := p end;
  writeln(head^.next^.value, ' ', Twice(Squares, 7));
  assign(notes, 'notes.txt'); rewrite(notes); writeln(notes, 'one'); close(notes);
  append(notes); writeln(notes, 2); reset(notes); readln(notes, s); read(notes, n); close(notes); erase(notes);
  {$I-} reset(notes); {$I+}
  writeln(s, ' ', n, ' ', ioresult);
  rewrite(numbers); write(numbers, 5, 6, 7); seek(numbers, 1); read(numbers, n);
  writeln(n, ' ', filepos(numbers));
  Leave;
  writeln('skipped');
9:
  dispose(head);
  writeln(p^.value)
end.
