var g, h: array of array of integer; cube: array of array of array of char;
  mix: array of array[1..2] of string; rows: array[1..2] of array of real; i, j: integer;
begin
  setlength(g, 2, 3); g[1, 2] := 5; h := copy(g); h[1][2] := 6; writeln('copy is shallow: ', g[1, 2]);
  h := g; setlength(h, 2, 3); h[1, 2] := 7; writeln('after setlength: ', g[1, 2], ' ', h[1, 2]);
  setlength(g, 3); writeln(length(g[2]), ' ', length(g[1]));
  g[2] := g[0]; g[2, 0] := 4; writeln(g[0, 0]);
  setlength(g, 4, 1);
  for i := 0 to high(g) do begin setlength(g[i], i + 1); for j := 0 to i do write(g[i, j]:2); writeln end;
  setlength(cube, 2, 3, 4); cube[1, 2][3] := 'x'; writeln(high(cube[1, 2]), cube[1][2, 3], ord(cube[0, 0, 0]));
  setlength(mix, 2); mix[0, 1] := 'a'; mix[1] := mix[0]; mix[1, 1] := 'b'; writeln(mix[0, 1], mix[1, 1], '[', mix[1, 2], ']');
  setlength(rows[2], 2); rows[1] := rows[2]; rows[2, 1] := 1.5; writeln(rows[1, 1]:0:1)
end.
