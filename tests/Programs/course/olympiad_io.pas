var n,i,j,best:longint;
    a,d:array[1..1000] of longint;
    f:text;
begin
  assign(f,'input.txt');rewrite(f);
  writeln(f,10);writeln(f,'3 10 2 1 20 4 6 21 7 8');close(f);
  assign(input,'input.txt');reset(input);
  readln(n);
  for i:=1 to n do read(a[i]);
  close(input);
  best:=0;
  for i:=1 to n do begin
    d[i]:=1;
    for j:=1 to i-1 do if (a[j]<a[i])and(d[j]+1>d[i]) then d[i]:=d[j]+1;
    if d[i]>best then best:=d[i];
  end;
  writeln(output,best);
end.
