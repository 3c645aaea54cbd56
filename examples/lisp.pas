{$mode iso}
{ A small Lisp with integers, lists and closures. It reads expressions and prints their values.
  Special forms: quote, if, lambda and define. An error abandons its expression by a goto to the main loop.
  Every value also goes to a temporary file, which is read back for the summary at the end. }
program Lisp(input, output);
label 1, 9;
const
  nameLength = 12;
  messageLength = 16;
type
  Name = packed array [1..nameLength] of char;
  Message = packed array [1..messageLength] of char;
  Kind = (number, symbol, pair, builtin, closure);
  Operation = (opAdd, opSubtract, opMultiply, opDivide, opLess, opEqual, opCons, opCar, opCdr, opNull);
  Value = ^Cell; { nil is the empty list, and false }
  Cell = record
    case tag: Kind of
      number: (amount: integer);
      symbol: (spelling: Name; bound: Boolean; global, older: Value);
      pair: (head, tail: Value);
      builtin: (action: Operation);
      closure: (parameters, body, scope: Value)
  end;
var
  symbols, quoteSymbol, ifSymbol, lambdaSymbol, defineSymbol, truth, answer: Value;
  digits, delimiters: set of char;
  history: file of Kind;

procedure Complain(reason: Message);
var last: 1..messageLength;
begin
  last := messageLength;
  while reason[last] = ' ' do last := last - 1;
  writeln('error: ', reason:last);
  goto 1
end;

{ Cells }

function Has(v: Value; wanted: Kind): Boolean;
begin
  if v = nil then Has := false else Has := v^.tag = wanted
end;

function NewNumber(n: integer): Value;
var v: Value;
begin
  new(v, number); v^.tag := number; v^.amount := n;
  NewNumber := v
end;

function Cons(first, rest: Value): Value;
var v: Value;
begin
  new(v, pair); v^.tag := pair; v^.head := first; v^.tail := rest;
  Cons := v
end;

function Car(v: Value): Value;
begin
  if not Has(v, pair) then Complain('not a pair      ');
  Car := v^.head
end;

function Cdr(v: Value): Value;
begin
  if not Has(v, pair) then Complain('not a pair      ');
  Cdr := v^.tail
end;

function AmountOf(v: Value): integer;
begin
  if not Has(v, number) then Complain('not a number    ');
  AmountOf := v^.amount
end;

{ Equal spellings give the same cell, so symbols compare as pointers. }
function Intern(wanted: Name): Value;
var v, found: Value;
begin
  v := symbols; found := nil;
  while (v <> nil) and (found = nil) do
    if v^.spelling = wanted then found := v else v := v^.older;
  if found = nil then
  begin
    new(found, symbol);
    with found^ do
    begin
      tag := symbol; spelling := wanted; bound := false; older := symbols
    end;
    symbols := found
  end;
  Intern := found
end;

procedure Define(variable, meaning: Value);
begin
  if not Has(variable, symbol) then Complain('not a symbol    ');
  variable^.bound := true;
  variable^.global := meaning
end;

{ Reading and printing }

{ The next character that is not blank, still unread. The end of the input ends the session. }
function Peek: char;
var blank: Boolean;
begin
  repeat
    if eof then goto 9;
    blank := eoln or (input^ = ' ');
    if blank then get(input)
  until not blank;
  Peek := input^
end;

function ReadValue: Value;
var n: integer;

  function ReadSymbol: Value;
  var letters: Name; i: 1..nameLength;

    function Ended: Boolean;
    begin
      Ended := eoln or (input^ in delimiters)
    end;

  begin
    for i := 1 to nameLength do
      if Ended then letters[i] := ' ' else read(letters[i]);
    if not Ended then Complain('name too long   ');
    ReadSymbol := Intern(letters)
  end;

  function ReadTail: Value;
  var first: Value;
  begin
    if Peek = ')' then begin get(input); ReadTail := nil end
    else begin first := ReadValue; ReadTail := Cons(first, ReadTail) end
  end;

begin
  if Peek in digits then begin read(n); ReadValue := NewNumber(n) end
  else if not (input^ in delimiters) then ReadValue := ReadSymbol
  else
    case input^ of
      '(': begin get(input); ReadValue := ReadTail end;
      '''': begin get(input); ReadValue := Cons(quoteSymbol, Cons(ReadValue, nil)) end;
      ')': begin get(input); Complain('unexpected )    ') end
    end
end;

procedure Print(v: Value);
var i: 1..nameLength;
begin
  if v = nil then write('()')
  else
    case v^.tag of
      number: write(v^.amount:1);
      symbol:
        for i := 1 to nameLength do
          if v^.spelling[i] <> ' ' then write(v^.spelling[i]);
      builtin, closure: write('<function>');
      pair:
        begin
          write('('); Print(v^.head);
          while Has(v^.tail, pair) do begin v := v^.tail; write(' '); Print(v^.head) end;
          if v^.tail <> nil then begin write(' . '); Print(v^.tail) end;
          write(')')
        end
    end
end;

{ Evaluation }

function Map(function f(v: Value): Value; list: Value): Value;
var first: Value;
begin
  if list = nil then Map := nil
  else begin first := f(Car(list)); Map := Cons(first, Map(f, Cdr(list))) end
end;

function Perform(action: Operation; arguments: Value): Value;
var x, y: Value;

  function Test(condition: Boolean): Value;
  begin
    if condition then Test := truth else Test := nil
  end;

begin
  x := Car(arguments);
  if action in [opAdd..opCons] then y := Car(Cdr(arguments));
  case action of
    opAdd: Perform := NewNumber(AmountOf(x) + AmountOf(y));
    opSubtract: Perform := NewNumber(AmountOf(x) - AmountOf(y));
    opMultiply: Perform := NewNumber(AmountOf(x) * AmountOf(y));
    opDivide:
      if AmountOf(y) = 0 then Complain('division by zero')
      else Perform := NewNumber(AmountOf(x) div AmountOf(y));
    opLess: Perform := Test(AmountOf(x) < AmountOf(y));
    opEqual:
      if Has(x, number) and Has(y, number) then Perform := Test(x^.amount = y^.amount)
      else Perform := Test(x = y);
    opCons: Perform := Cons(x, y);
    opCar: Perform := Car(x);
    opCdr: Perform := Cdr(x);
    opNull: Perform := Test(x = nil)
  end
end;

function Apply(callee, arguments: Value): Value; forward;

{ The environment is a list of pairs, each a symbol and its value. }
function Eval(form, environment: Value): Value;
var rest, made: Value;

  function Here(v: Value): Value;
  begin
    Here := Eval(v, environment)
  end;

  function LookUp(bindings: Value): Value;
  begin
    if bindings = nil then
      if form^.bound then LookUp := form^.global else Complain('unbound symbol  ')
    else if bindings^.head^.head = form then LookUp := bindings^.head^.tail
    else LookUp := LookUp(bindings^.tail)
  end;

begin
  if Has(form, symbol) then Eval := LookUp(environment)
  else if not Has(form, pair) then Eval := form
  else
  begin
    rest := form^.tail;
    if form^.head = quoteSymbol then Eval := Car(rest)
    else if form^.head = ifSymbol then
      if Here(Car(rest)) <> nil then Eval := Here(Car(Cdr(rest)))
      else Eval := Here(Car(Cdr(Cdr(rest))))
    else if form^.head = defineSymbol then
    begin
      Define(Car(rest), Here(Car(Cdr(rest))));
      Eval := Car(rest)
    end
    else if form^.head = lambdaSymbol then
    begin
      new(made, closure);
      with made^ do
      begin
        tag := closure; parameters := Car(rest); body := Car(Cdr(rest)); scope := environment
      end;
      Eval := made
    end
    else
    begin
      made := Here(form^.head);
      Eval := Apply(made, Map(Here, rest))
    end
  end
end;

function Apply;
var names, inner: Value;
begin
  if Has(callee, builtin) then Apply := Perform(callee^.action, arguments)
  else if not Has(callee, closure) then Complain('not a function  ')
  else
  begin
    names := callee^.parameters; inner := callee^.scope;
    while (names <> nil) and (arguments <> nil) do
    begin
      inner := Cons(Cons(Car(names), Car(arguments)), inner);
      names := Cdr(names); arguments := Cdr(arguments)
    end;
    if names <> arguments then Complain('wrong arguments ');
    Apply := Eval(callee^.body, inner)
  end
end;

{ The session }

procedure Start;

  procedure Provide(spelling: Name; action: Operation);
  var v: Value;
  begin
    new(v, builtin); v^.tag := builtin; v^.action := action;
    Define(Intern(spelling), v)
  end;

begin
  digits := ['0'..'9']; delimiters := [' ', '(', ')', ''''];
  symbols := nil;
  quoteSymbol := Intern('quote       '); ifSymbol := Intern('if          ');
  lambdaSymbol := Intern('lambda      '); defineSymbol := Intern('define      ');
  truth := Intern('t           '); Define(truth, truth);
  Provide('+           ', opAdd); Provide('-           ', opSubtract);
  Provide('*           ', opMultiply); Provide('/           ', opDivide);
  Provide('<           ', opLess); Provide('=           ', opEqual);
  Provide('cons        ', opCons); Provide('car         ', opCar);
  Provide('cdr         ', opCdr); Provide('null?       ', opNull);
  rewrite(history)
end;

procedure Summarize;
var tally: array [Kind] of integer; k: Kind;
begin
  for k := number to closure do tally[k] := 0;
  reset(history);
  while not eof(history) do begin read(history, k); tally[k] := tally[k] + 1 end;
  writeln('; ', tally[number]:1, ' numbers, ', tally[symbol]:1, ' symbols, ', tally[pair]:1, ' lists')
end;

begin
  Start;
1:
  answer := Eval(ReadValue, nil);
  Print(answer); writeln;
  if answer <> nil then write(history, answer^.tag);
  goto 1;
9:
  Summarize
end.
