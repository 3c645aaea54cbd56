program trojkat; uses crt; var t:array[0..10,-1..10]of word;i,j:byte;
begin clrscr;t[0,0]:=1;for i:=1 to 9 do for j:=0 to i do t[i,j]:=t[i-1,j-1]+t[i-1,j];
for i:=0 to 9 do begin write(' ':20-2*i);for j:=0 to i do write(t[i,j]:4);writeln;end;
for i:=1 to 4 do begin for j:=1 to 9 do if abs(j-5)<i then write('*')else write(' ');writeln('|')end;readln;end.

Homework 2, handed in late.
