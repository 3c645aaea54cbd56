program InfixToPostfix;
type PNode = ^TNode;
     TNode = record value: real; op: char; left, right: PNode end;
var src, post: string; ops: string; i: integer;
    stack: array[1..30] of PNode; sp: integer; p: PNode;

function Prio(c: char): integer;
begin
  case c of '+', '-': Prio := 1; '*', '/': Prio := 2; else Prio := 0; end;
end;

procedure PopOp;
begin post := post + ops[length(ops)]; delete(ops, length(ops), 1) end;

function Eval(t: PNode): real;
begin
  with t^ do
    case op of
      '+': Eval := Eval(left) + Eval(right);
      '-': Eval := Eval(left) - Eval(right);
      '*': Eval := Eval(left) * Eval(right);
      '/': Eval := Eval(left) / Eval(right);
      else Eval := value
    end
end;

function Prefix(t: PNode): string;
begin
  if t = nil then Prefix := '' else Prefix := t^.op + Prefix(t^.left) + Prefix(t^.right)
end;

begin
  readln(src); src := '(' + src + ')';
  for i := 1 to length(src) do
    case src[i] of
      '0'..'9': post := post + src[i];
      '(': ops := ops + '(';
      ')': begin while ops[length(ops)] <> '(' do PopOp; delete(ops, length(ops), 1) end;
      '+', '-', '*', '/': begin while Prio(ops[length(ops)]) >= Prio(src[i]) do PopOp; ops := ops + src[i] end;
    end;
  for i := 1 to length(post) do
  begin
    new(p); p^.op := post[i]; p^.left := nil; p^.right := nil;
    if Prio(post[i]) = 0 then p^.value := ord(post[i]) - ord('0')
    else begin p^.right := stack[sp]; p^.left := stack[sp - 1]; sp := sp - 2 end;
    sp := sp + 1; stack[sp] := p
  end;
  writeln('postfix: ', post); writeln('prefix:  ', Prefix(p)); writeln('value:  ', Eval(p))
end.
