{ Parses and evaluates one long formula many times: nested routines that call each other and reach outer variables. }
program Calls(output);
const capacity = 100000; modulus = 10007;
type Token = (number, plus, times, open, close, stop);
var tokens: array [1..capacity] of Token; count, seed, round, sum: integer;
procedure Compose(depth: integer);
  procedure Emit(t: Token);
  begin count := count + 1; tokens[count] := t end;
begin
  seed := (seed * 171 + 11213) mod 9999991;
  if depth = 0 then Emit(number)
  else if seed mod 3 = 0 then begin Emit(open); Compose(depth - 1); Emit(plus); Compose(depth - 1); Emit(close) end
  else if seed mod 3 = 1 then begin Compose(depth - 1); Emit(times); Compose(depth - 1) end
  else begin Compose(depth - 1); Emit(plus); Compose(depth - 1) end
end;
function Evaluate(start: integer): integer;
var at: integer;
  function Accept(t: Token): Boolean;
  begin
    if tokens[at] = t then begin at := at + 1; Accept := true end else Accept := false
  end;
  function Expression: integer;
  var total: integer;
    procedure AddTerm;
    var product: integer;
      procedure MultiplyByFactor;
      var factor: integer;
      begin
        if Accept(number) then factor := start + at
        else if Accept(open) then begin factor := Expression(); at := at + 1 end
        else factor := 0;
        product := product * factor mod modulus
      end;
    begin
      product := 1;
      repeat MultiplyByFactor until not Accept(times);
      total := (total + product) mod modulus
    end;
  begin
    total := 0;
    repeat AddTerm until not Accept(plus);
    Expression := total
  end;
begin
  at := 1; Evaluate := Expression
end;
begin
  count := 0; seed := 1; sum := 0;
  Compose(9); tokens[count + 1] := stop;
  for round := 1 to 125000 do sum := (sum * 31 + Evaluate(round)) mod 1000003;
  writeln(sum:1)
end.
