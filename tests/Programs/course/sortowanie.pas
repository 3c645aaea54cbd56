program Sortowanie; // porównanie metod: bąbelkowa, przez wybór, przez wstawianie, Shella
const ROZMIAR = 12;
type Tablica = array[1..ROZMIAR] of Integer;
const dane: Tablica = (34, -7, 23, 32, 5, 62, 0, 5, 99, -40, 18, 1);
var porownania: Cardinal;

function Wiekszy(a, b: Integer): Boolean;
begin Inc(porownania); Wiekszy := a > b; end;

procedure Zamien(var a, b: Integer);
var t: Integer;
begin t := a; a := b; b := t; end;

procedure Pokaz(nazwa: String; t: Tablica);
var i: Integer;
begin
  for i := 1 to ROZMIAR do Write(t[i]:4);
  WriteLn('  ', nazwa, ', porównań: ', porownania);
  porownania := 0;
end;

procedure Babelkowe(t: Tablica);
var i: Integer; zmiana: Boolean;
begin
  repeat
    zmiana := False;
    for i := 1 to ROZMIAR - 1 do
      if Wiekszy(t[i], t[i+1]) then begin Zamien(t[i], t[i+1]); zmiana := True; end;
  until not zmiana;
  Pokaz('bąbelkowe', t);
end;

procedure Wybor(t: Tablica);
var i, j, min: Integer;
begin
  for i := 1 to ROZMIAR - 1 do
  begin
    min := i;
    for j := i + 1 to ROZMIAR do if Wiekszy(t[min], t[j]) then min := j;
    Zamien(t[i], t[min]);
  end;
  Pokaz('przez wybór', t);
end;

procedure Shell(t: Tablica; krok: Integer);
var i, j, x: Integer;
begin
  while krok > 0 do
  begin
    for i := krok + 1 to ROZMIAR do
    begin
      x := t[i]; j := i;
      while (j > krok) and Wiekszy(t[j-krok], x) do begin t[j] := t[j-krok]; Dec(j, krok); end;
      t[j] := x;
    end;
    krok := krok shr 1;
  end;
  Pokaz('Shella', t);
end;

begin
  Babelkowe(dane); Wybor(dane); Shell(dane, 1); Shell(dane, ROZMIAR div 2);
  Pokaz('dane wejściowe', dane);
end.
