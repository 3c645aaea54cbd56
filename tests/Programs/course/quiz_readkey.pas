program quiz;
uses crt;
const questions : array[1..3] of string = ('Pascal is case sensitive', '7 div 2 = 3', 'A byte holds 256');
      answers : array[1..3] of char = ('N','Y','N');
var i,score:integer; key:char;
begin
clrscr();
score:=0;
for i:=1 to 3 do
begin
textcolor(lightcyan);
write(i,') ',questions[i],'? (y/n) ');
repeat key:=upcase(readkey) until (key='Y') or (key='N') or (key=#27);
write(key);
if key=answers[i] then begin textcolor(green); writeln(' correct'); score:=score+1 end
else begin textcolor(red); writeln(' wrong') end;
end;
textcolor(lightgray); textbackground(black);
writeln('Score: ',score,'/3 = ',score*100/3:5:1,'%');
writeln('Press any key...');
repeat until keypressed;
end.
