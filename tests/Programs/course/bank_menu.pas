Program BankAccount;
Uses Crt;
Var
   balance, amount : Real;
   choice : Char;
   operations : Byte;

Procedure ShowMenu;
Begin
     ClrScr;
     TextBackground(Blue); TextColor(Yellow);
     GotoXY(10,2); WriteLn('*** MY BANK ***');
     TextColor(White);
     GotoXY(10,4); WriteLn('[D]eposit  [W]ithdraw  [B]alance  [Q]uit');
     ClrEol;
End;

BEGIN
  balance:=100; operations:=0;
  Repeat
    ShowMenu;
    Write('Your choice: '); ReadLn(choice);
    Case UpCase(choice) Of
      'D': Begin
             Write('Amount: '); ReadLn(amount);
             balance:=balance+amount; Inc(operations);
           End;
      'W': Begin
             Write('Amount: '); ReadLn(amount);
             If amount>balance Then
               Begin TextColor(LightRed+Blink); WriteLn('Not enough money!'); Delay(5); End
             Else Begin balance:=balance-amount; Inc(operations) End;
           End;
      'B': WriteLn('Balance = $',balance:0:2);
      'Q': ;
    Else
      WriteLn('Wrong option');
      WriteLn('Try again');
    End;
  Until choice In ['q','Q'];
  WriteLn('Bye! ',operations,' operations');
  ReadKey;
END.
