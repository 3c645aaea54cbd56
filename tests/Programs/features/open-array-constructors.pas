type TPoint = record x, y: integer end;
function Join(const a: array of string): string;
var i: integer;
begin result := ''; for i := 0 to high(a) do result += '<' + a[i] + '>' end;
function Total(const a: array of real): real;
var x: real;
begin result := 0; for x in a do result += x end;
function Letters(const a: array of char): integer; begin Letters := length(a) end;
function LastX(a: array of TPoint): integer;
  function Inner: integer; begin Inner := a[high(a)].x end;
begin LastX := Inner end;
var p: TPoint = (x: 3; y: 4); s: string = 'four';
begin
  writeln(Join([]), Join(['a', '', s + '!']));
  writeln(Total([]):0:1, ' ', Total([1, 2.5, p.x]):0:1);
  writeln(Letters(['a', 'a']), Letters('hello'), LastX([p, p]))
end.
