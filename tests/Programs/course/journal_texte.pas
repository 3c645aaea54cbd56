program Journal;
{ Écrit un fichier texte, le complète, puis compte les lignes, les mots et les chiffres. }
var f : text;
    ligne : string;
    c, precedent : char;
    nb_lignes, nb_mots, nb_chiffres : integer;
begin
  assign(f, 'journal.txt');
  rewrite(f);
  writeln(f, 'Lundi : 3 élèves absents');
  writeln(f, 'Mardi : moyenne ', 12.5:0:1);
  close(f);
  append(f);
  writeln(f);
  write(f, 'Jeudi : c''est la fête');
  close(f);

  reset(f);
  while not eof(f) do begin readln(f, ligne); writeln('« ', ligne, ' »') end;

  reset(f);
  nb_lignes := 0; nb_mots := 0; nb_chiffres := 0;
  while not eof(f) do
  begin
    precedent := ' ';
    while not eoln(f) do
    begin
      read(f, c);
      if (c <> ' ') and (precedent = ' ') then nb_mots += 1;
      if c in ['0'..'9'] then nb_chiffres += 1;
      precedent := c
    end;
    readln(f);
    nb_lignes += 1
  end;
  close(f);
  writeln(nb_lignes, ' lignes, ', nb_mots, ' mots, ', nb_chiffres, ' chiffres')
end.
