program Graf; { Prohledávání do šířky, seznamy sousedů }
type Vrchol = 'A'..'H';
     PHrana = ^THrana;
     THrana = record kam: Vrchol; dalsi: PHrana end;
var sousede: array[Vrchol] of PHrana;
    vzdalenost: array[Vrchol] of shortint;
    fronta: string; a, b, mezera: char; h: PHrana;

procedure Pridej(odkud, kam: Vrchol);
var h: PHrana;
begin new(h); h^.kam := kam; h^.dalsi := sousede[odkud]; sousede[odkud] := h end;

begin
  while not eof do begin readln(a, mezera, b); Pridej(a, b); Pridej(b, a) end;
  for a := low(Vrchol) to high(Vrchol) do vzdalenost[a] := -1;
  fronta := 'A'; vzdalenost['A'] := 0;
  while fronta <> '' do
  begin
    a := fronta[1]; delete(fronta, 1, 1);
    h := sousede[a];
    while h <> nil do
    begin
      if vzdalenost[h^.kam] < 0 then
      begin vzdalenost[h^.kam] := vzdalenost[a] + 1; fronta := fronta + h^.kam end;
      h := h^.dalsi
    end
  end;
  for a := 'A' to 'H' do
    if vzdalenost[a] >= 0 then writeln(a, ': ', vzdalenost[a]) else writeln(a, ': nedosažitelný')
end.
