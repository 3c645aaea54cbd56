// Lists the words that occur more than once in the input, from a search tree.
program WordCount;

type
  Tree = ^Node;
  Node = record
    key: string;
    count: integer;
    left, right: Tree;
  end;

procedure Add(var t: Tree; key: string);
begin
  if t = nil then
  begin
    new(t);
    t^.key := key; t^.count := 1; t^.left := nil; t^.right := nil;
  end
  else if key < t^.key then Add(t^.left, key)
  else if key > t^.key then Add(t^.right, key)
  else inc(t^.count);
end;

function Bar(size: integer): string;
begin
  result := '';
  while length(result) < size do result += '#';
end;

procedure List(t: Tree);
begin
  if t = nil then exit;
  List(t^.left);
  if t^.count > 1 then writeln(t^.key:10, t^.count:3, ' ', Bar(t^.count));
  List(t^.right);
end;

var
  words: Tree = nil;
  line, current: string;
  i: integer;

begin
  while not eof do
  begin
    readln(line);
    line := lowercase(line) + ' ';
    current := '';
    for i := 1 to length(line) do
      if line[i] in ['a'..'z'] then current += line[i]
      else if current <> '' then
      begin
        Add(words, current);
        current := '';
      end;
  end;
  List(words);
end.
