Program De_quy; {Bài tập đệ quy: giai thừa, Fibonacci, ước chung lớn nhất}
Var i:Byte;
Function Giai_thua(n:Byte):Int64;
 Begin
  If n=0 then Giai_thua:=1 Else Giai_thua:=n*Giai_thua(n-1);
 End;
Function Fibo(n:Integer):LongInt;
 Begin
  If n<=2 then Exit(1);
  Exit(Fibo(n-1)+Fibo(n-2));
 End;
Function UCLN(a,b:LongInt):LongInt;
 Begin
  If b=0 then UCLN:=a Else UCLN:=UCLN(b,a mod b);
 End;
Function Le(n:Word):Boolean; Forward;
Function Chan(n:Word):Boolean;
 Begin If n=0 then Chan:=True Else Chan:=Le(n-1) End;
Function Le(n:Word):Boolean;
 Begin If n=0 then Le:=False Else Le:=Chan(n-1) End;
BEGIN
 For i:=0 to 4 do Writeln(i*5:2,'! = ',Giai_thua(i*5):20);
 Writeln('Số Fibonacci thứ 25 là ',Fibo(25));
 Writeln('Ước chung lớn nhất: ',UCLN(1071,462));
 Writeln('1001 chẵn? ',Chan(1001));
 Readln
END.
