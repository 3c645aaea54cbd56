{ Counts how often each word occurs, in a binary search tree of short strings. }
program Words;
const
  Total = 2000000;
type
  Spelling = string[15];
  Tree = ^Node;
  Node = record
    key: Spelling;
    count: integer;
    left, right: Tree
  end;
var
  root: Tree;
  seed: int64;
  i, distinct, most: integer;
  commonest: Spelling;

function Draw(limit: integer): integer;
begin
  seed := (seed * 48271) mod 2147483647;
  Draw := seed mod limit
end;

function NextWord: Spelling;
const
  Consonants: string = 'bdgklmnprst';
  Vowels: string = 'aeio';
var
  w: Spelling;
  syllable: integer;
begin
  w := '';
  for syllable := 0 to Draw(3) do
  begin
    w := w + Consonants[1 + Draw(11)];
    w := w + Vowels[1 + Draw(4)]
  end;
  NextWord := w
end;

procedure Add(var t: Tree; w: Spelling);
begin
  if t = nil then
  begin
    new(t);
    t^.key := w;
    t^.count := 1;
    t^.left := nil;
    t^.right := nil
  end
  else if w < t^.key then
    Add(t^.left, w)
  else if w > t^.key then
    Add(t^.right, w)
  else
    inc(t^.count)
end;

procedure Survey(t: Tree);
begin
  if t <> nil then
  begin
    Survey(t^.left);
    inc(distinct);
    if t^.count > most then
    begin
      most := t^.count;
      commonest := t^.key
    end;
    Survey(t^.right)
  end
end;

function Height(t: Tree): integer;
var
  l, r: integer;
begin
  if t = nil then exit(0);
  l := Height(t^.left);
  r := Height(t^.right);
  if l > r then Height := l + 1 else Height := r + 1
end;

begin
  root := nil;
  seed := 31;
  for i := 1 to Total do
    Add(root, NextWord);
  distinct := 0;
  most := 0;
  Survey(root);
  writeln(distinct, ' different words in a tree of height ', Height(root));
  writeln('the commonest is ', commonest, ', ', most, ' times')
end.
