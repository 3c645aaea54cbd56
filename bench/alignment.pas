{ Edit distance and longest common subsequence of two genes: a large table, two strings and min. }
program Alignment;
uses math;
const
  MaxLength = 3000;
var
  table: array [0..MaxLength, 0..MaxLength] of integer;
  gene, mutant: string;
  seed: int64;
  trial: integer;

function NextBase: char;
const
  Bases: string = 'ACGT';
begin
  seed := (seed * 48271) mod 2147483647;
  NextBase := Bases[seed mod 4 + 1]
end;

function RandomGene(size: integer): string;
var
  i: integer;
  s: string;
begin
  s := '';
  for i := 1 to size do
    s := s + NextBase;
  RandomGene := s
end;

function EditDistance(a, b: string): integer;
var
  i, j, cost: integer;
begin
  for i := 0 to length(a) do
    table[i, 0] := i;
  for j := 0 to length(b) do
    table[0, j] := j;
  for i := 1 to length(a) do
    for j := 1 to length(b) do
    begin
      if a[i] = b[j] then cost := 0 else cost := 1;
      table[i, j] := min(min(table[i - 1, j] + 1, table[i, j - 1] + 1), table[i - 1, j - 1] + cost)
    end;
  EditDistance := table[length(a), length(b)]
end;

function CommonLength(const a, b: string): integer;
var
  i, j: integer;
begin
  for i := 0 to length(a) do
    table[i, 0] := 0;
  for j := 0 to length(b) do
    table[0, j] := 0;
  for i := 1 to length(a) do
    for j := 1 to length(b) do
      if a[i] = b[j] then
        table[i, j] := table[i - 1, j - 1] + 1
      else
        table[i, j] := max(table[i - 1, j], table[i, j - 1]);
  CommonLength := table[length(a), length(b)]
end;

begin
  seed := 2024;
  for trial := 1 to 12 do
  begin
    gene := RandomGene(MaxLength - trial);
    mutant := RandomGene(MaxLength - 3 * trial);
    writeln('pair ', trial:2, ': distance ', EditDistance(gene, mutant), ', in common ', CommonLength(gene, mutant))
  end
end.
