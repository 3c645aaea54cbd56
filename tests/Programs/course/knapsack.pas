program Sac_a_dos;
uses math;
const capacite = 15;
type objet = record nom: string; poids, valeur: integer end;
var objets: array[1..5] of objet = (
      (nom: 'tente'; poids: 12; valeur: 40), (nom: 'réchaud'; poids: 2; valeur: 20), (nom: 'café'; poids: 1; valeur: 20),
      (nom: 'boussole'; poids: 1; valeur: 10), (nom: 'duvet'; poids: 4; valeur: 100));
    best: array[0..5, 0..capacite] of integer;
    i, p: integer;
begin
  for i := 1 to 5 do
    for p := 0 to capacite do
      with objets[i] do
        if poids > p then best[i, p] := best[i-1, p]
        else best[i, p] := max(best[i-1, p], best[i-1, p-poids] + valeur);
  writeln('Valeur maximale : ', best[5, capacite]);
  p := capacite;
  for i := 5 downto 1 do
    if best[i, p] <> best[i-1, p] then
    begin writeln('  – ', objets[i].nom); dec(p, objets[i].poids) end
end.
