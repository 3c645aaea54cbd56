program Matrici; { prodotto e trasposta: è l'esercizio n° 12 }
const N = 3;
type matrice = array[1..N, 1..N] of integer;
const identita: matrice = ((1,0,0),(0,1,0),(0,0,1));
var a, b: matrice; i, j: integer;

function prodotto(x, y: matrice): matrice;
var i, j, k: integer;
begin
  for i := 1 to N do
    for j := 1 to N do
    begin
      prodotto[i,j] := 0;
      for k := 1 to N do prodotto[i,j] := prodotto[i,j] + x[i,k] * y[k][j];
    end;
end;

function trasposta(x: matrice): matrice;
var i, j: integer;
begin
  for i := 1 to N do for j := 1 to N do result[j,i] := x[i,j];
end;

procedure stampa(titolo: string; m: matrice);
var i, j: integer;
begin
  writeln(titolo);
  for i := 1 to N do begin for j := 1 to N do write(m[i,j]:7); writeln end;
end;

begin
  for i := 1 to N do begin for j := 1 to N do read(a[i,j]); readln end;
  stampa('A × Aᵀ', prodotto(a, trasposta(a)));
  b := identita;
  for i := 1 to 4 do b := prodotto(b, a);
  stampa('A⁴', b);
  writeln('Un elemento di A²: ', prodotto(a, a)[2,3]);
end.
