program magic;
uses crt;
var m:array[1..9,1..9] of byte; n,r,c,k:byte; sum:word;
begin
 clrscr;
 repeat write('Odd size (3-9): '); readln(n) until odd(n) and (n in [3..9]);
 writeln;
 r:=1; c:=n div 2+1;
 for k:=1 to n*n do
  begin
   m[r,c]:=k;
   if k mod n=0 then r:=r+1
   else begin
     if r=1 then r:=n else dec(r);
     if c=n then c:=1 else inc(c);
   end;
  end;
 for r:=1 to n do
  begin
   sum:=0;
   for c:=1 to n do begin gotoxy(c*4,r+2); textcolor(m[r,c] mod 15+1); write(m[r,c]:4); sum:=sum+m[r,c] end;
   writeln(' |',sum:4);
  end;
 readln
end.
