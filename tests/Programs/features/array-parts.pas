{$mode objfpc}{$H+}{$modeswitch arrayoperators}{$modeswitch nestedprocvars}
{ Parts of arrays as arguments, constructors, and a record that holds an array of itself. }
program ArrayParts;
uses math;
type
  Ints = array of integer;
  Node = record
    name: string;
    children: array of Node
  end;
  Visitor = procedure(const n: Node; depth: integer) is nested;
  Link = ^integer;
const
  hours: array [0..3] of integer = (8, 7, 6, 5);
var
  a: array [3..9] of integer = (7, 3, 9, 1, 8, 2, 5);
  reals: array [1..4] of double = (1, 2, 6, 100);
  d, e: Ints;
  root, other: Node;
  one: integer;
  p: Link;

procedure Show(const title: string; const v: array of integer);
var x: integer;
begin
  write(title, ' (', length(v), '):');
  for x in v do write(' ', x);
  writeln
end;

procedure Sort(var v: array of integer);
var i, last, t: integer;
begin
  if length(v) < 2 then exit;
  last := 0;
  for i := 1 to high(v) do
    if v[i] < v[0] then begin inc(last); t := v[i]; v[i] := v[last]; v[last] := t end;
  t := v[0]; v[0] := v[last]; v[last] := t;
  if last > 0 then Sort(v[0..last - 1]);
  if last < high(v) then Sort(v[last + 1..high(v)])
end;

procedure Spoil(v: array of integer);
begin
  v[0] := -1;
  Show('copy', v)
end;

procedure Twice(var v: array of integer);
var i: integer;
begin
  for i := 0 to high(v) do v[i] := 2 * v[i]
end;

procedure Walk(const n: Node; depth: integer; visit: Visitor);
var child: Node;
begin
  visit(n, depth);
  for child in n.children do Walk(child, depth + 1, visit)
end;

procedure Outline(const tree: Node);
var count: integer = 0;
  procedure Print(const n: Node; depth: integer);
  begin
    inc(count);
    writeln(count, '':2 * depth + 1, n.name)
  end;
begin
  Walk(tree, 0, @Print)
end;

begin
  Show('middle', a[4..6]);
  Show('slice', slice(a, 2));
  Spoil(a[8..9]);
  Sort(a[4..9]);
  Show('sorted', a);
  Show('hours', hours[1..2]);
  writeln(mean(reals[1..3]):0:1, ' ', maxintvalue(slice(a, 3)));
  one := 21;
  Twice(one);
  Twice(a[4]);
  writeln(one, ' ', a[4], ' ', a[5], ' ', length(reals));

  d := Ints.Create(4, 5, one);
  Twice(d[1..2]);
  Show('made', d);
  e := [0] + d;
  Show('joined', concat([-1], e));
  e := hours;
  e[0] := 0;
  Show('from static', e);
  finalize(e);
  writeln(length(e), ' ', hours[0]);

  root.name := 'root';
  setlength(root.children, 2);
  root.children[0].name := 'left';
  root.children[1].name := 'right';
  setlength(root.children[0].children, 1);
  root.children[0].children[0].name := 'leaf';
  other := root;
  setlength(other.children, 1);
  other.children[0].name := 'only';
  Outline(root);
  Outline(other);

  p := new(Link);
  p^ := 3;
  writeln(p^)
end.
