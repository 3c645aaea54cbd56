program Gauss; {Метод Гаусса с выбором главного элемента}
const eps = 1e-9; nmax = 10;
type vector = array[1..nmax+1] of double;
var a: array[1..nmax] of vector; x, tmp: vector;
    n, i, j, k, m: integer; q, det: double;
begin
  readln(n);
  for i:=1 to n do for j:=1 to n+1 do read(a[i,j]);
  det:=1;
  for k:=1 to n do
  begin
    m:=k;
    for i:=k+1 to n do if abs(a[i,k])>abs(a[m,k]) then m:=i;
    if abs(a[m,k])<eps then begin writeln('Система вырождена'); halt end;
    if m<>k then begin tmp:=a[m]; a[m]:=a[k]; a[k]:=tmp; det:=-det end;
    det*=a[k,k];
    for i:=k+1 to n do
    begin
      q:=a[i,k]/a[k,k];
      for j:=k to n+1 do a[i,j]-=q*a[k,j];
    end;
  end;
  for i:=n downto 1 do
  begin
    q:=a[i,n+1];
    for j:=i+1 to n do q:=q-a[i,j]*x[j];
    x[i]:=q/a[i,i];
  end;
  for i:=1 to n do writeln('x[',i,']=',x[i]:9:4,'  ',x[i]);
  writeln('Определитель:',det:12);
end.
