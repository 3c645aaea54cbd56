{ Counts the solutions of a sudoku with too few clues: backtracking over small sets. }
program Sudoku;
const
  Clues = '1.......9' + '.5..8..2.' + '..9...4..' + '2..5.....' + '.6..9..3.'
    + '.....4..7' + '..5...9..' + '.7..1..4.' + '9.2.....8';
type
  Digit = 1..9;
  Digits = set of Digit;
var
  grid: array [1..9, 1..9] of integer;
  inRow, inColumn, inBox: array [1..9] of Digits;
  solutions, tries: int64;

function BoxOf(row, column: integer): integer;
begin
  BoxOf := (row - 1) div 3 * 3 + (column - 1) div 3 + 1
end;

procedure Put(row, column: integer; d: Digit);
begin
  grid[row, column] := d;
  inRow[row] := inRow[row] + [d];
  inColumn[column] := inColumn[column] + [d];
  inBox[BoxOf(row, column)] := inBox[BoxOf(row, column)] + [d]
end;

procedure TakeBack(row, column: integer; d: Digit);
begin
  grid[row, column] := 0;
  inRow[row] := inRow[row] - [d];
  inColumn[column] := inColumn[column] - [d];
  inBox[BoxOf(row, column)] := inBox[BoxOf(row, column)] - [d]
end;

procedure Solve(row, column: integer);
var
  free: Digits;
  d: Digit;
begin
  if row > 9 then
    inc(solutions)
  else if column > 9 then
    Solve(row + 1, 1)
  else if grid[row, column] <> 0 then
    Solve(row, column + 1)
  else
  begin
    free := [1..9] - (inRow[row] + inColumn[column] + inBox[BoxOf(row, column)]);
    if free <> [] then
      for d := 1 to 9 do
        if d in free then
        begin
          inc(tries);
          Put(row, column, d);
          Solve(row, column + 1);
          TakeBack(row, column, d)
        end
  end
end;

procedure Load(puzzle: string);
var
  i: integer;
begin
  for i := 1 to 9 do
  begin
    inRow[i] := []; inColumn[i] := []; inBox[i] := []
  end;
  for i := 0 to 80 do
    if puzzle[i + 1] = '.' then
      grid[i div 9 + 1, i mod 9 + 1] := 0
    else
      Put(i div 9 + 1, i mod 9 + 1, ord(puzzle[i + 1]) - ord('0'))
end;

begin
  solutions := 0;
  tries := 0;
  Load(Clues);
  Solve(1, 1);
  writeln(solutions, ' solutions after ', tries, ' tries')
end.
