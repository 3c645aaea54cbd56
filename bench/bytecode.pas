{ A stack machine that counts the steps of Collatz sequences: case, with a stack and counters in globals. }
program Bytecode;
type
  Operation = (opPush, opLoad, opStore, opAdd, opMul, opDiv, opMod, opEqual, opLess, opJump, opJumpIfZero, opPrint, opHalt);
  Instruction = record
    op: Operation;
    arg: integer
  end;
const
  Start = 0; Current = 1; Total = 2;
var
  code: array [0..99] of Instruction;
  stack: array [1..64] of integer;
  memory: array [0..15] of integer;
  size, pc, sp: integer;
  executed: int64;
  running: boolean;

procedure Emit(op: Operation; arg: integer);
begin
  code[size].op := op;
  code[size].arg := arg;
  inc(size)
end;

procedure Apply(cell: integer; op: Operation; operand: integer);
begin
  Emit(opLoad, cell); Emit(opPush, operand); Emit(op, 0)
end;

procedure Assemble;
var
  outer, inner, toEnd, toNext, toEven, toCount: integer;
begin
  size := 0;
  Emit(opPush, 1); Emit(opStore, Start);
  Emit(opPush, 0); Emit(opStore, Total);
  outer := size;
  Apply(Start, opLess, 100000); toEnd := size; Emit(opJumpIfZero, 0);
  Emit(opLoad, Start); Emit(opStore, Current);
  inner := size;
  Emit(opPush, 1); Emit(opLoad, Current); Emit(opLess, 0); toNext := size; Emit(opJumpIfZero, 0);
  Apply(Current, opMod, 2); Emit(opPush, 1); Emit(opEqual, 0); toEven := size; Emit(opJumpIfZero, 0);
  Apply(Current, opMul, 3); Emit(opPush, 1); Emit(opAdd, 0); toCount := size; Emit(opJump, 0);
  code[toEven].arg := size;
  Apply(Current, opDiv, 2);
  code[toCount].arg := size;
  Emit(opStore, Current);
  Apply(Total, opAdd, 1); Emit(opStore, Total); Emit(opJump, inner);
  code[toNext].arg := size;
  Apply(Start, opAdd, 1); Emit(opStore, Start); Emit(opJump, outer);
  code[toEnd].arg := size;
  Emit(opLoad, Total); Emit(opPrint, 0); Emit(opHalt, 0)
end;

procedure Push(value: integer);
begin
  sp := sp + 1;
  stack[sp] := value
end;

procedure Execute;
var
  next: Instruction;
begin
  pc := 0; sp := 0; executed := 0;
  running := true;
  while running do
  begin
    next := code[pc];
    pc := pc + 1;
    executed := executed + 1;
    case next.op of
      opPush: Push(next.arg);
      opLoad: Push(memory[next.arg]);
      opStore: begin memory[next.arg] := stack[sp]; sp := sp - 1 end;
      opAdd: begin sp := sp - 1; stack[sp] := stack[sp] + stack[sp + 1] end;
      opMul: begin sp := sp - 1; stack[sp] := stack[sp] * stack[sp + 1] end;
      opDiv: begin sp := sp - 1; stack[sp] := stack[sp] div stack[sp + 1] end;
      opMod: begin sp := sp - 1; stack[sp] := stack[sp] mod stack[sp + 1] end;
      opEqual: begin sp := sp - 1; stack[sp] := ord(stack[sp] = stack[sp + 1]) end;
      opLess: begin sp := sp - 1; stack[sp] := ord(stack[sp] < stack[sp + 1]) end;
      opJump: pc := next.arg;
      opJumpIfZero: begin if stack[sp] = 0 then pc := next.arg; sp := sp - 1 end;
      opPrint: begin writeln(stack[sp]); sp := sp - 1 end;
      opHalt: running := false
    end
  end
end;

begin
  Assemble;
  Execute;
  writeln(executed, ' instructions')
end.
