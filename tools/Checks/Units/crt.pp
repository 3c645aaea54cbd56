{ Stands in for Free Pascal's crt, which takes over the terminal even when the streams are redirected.
  This one sends no escape codes, and reads keys from the input. }
unit crt;
{$mode objfpc}

interface

const
  Black = 0; Blue = 1; Green = 2; Cyan = 3; Red = 4; Magenta = 5; Brown = 6; LightGray = 7;
  DarkGray = 8; LightBlue = 9; LightGreen = 10; LightCyan = 11; LightRed = 12; LightMagenta = 13;
  Yellow = 14; White = 15; Blink = 128;

procedure ClrScr;
procedure ClrEol;
procedure GotoXY(x, y: byte);
procedure TextColor(colour: byte);
procedure TextBackground(colour: byte);
procedure Delay(milliseconds: word);
function ReadKey: char;
function KeyPressed: Boolean;

implementation

procedure ClrScr; begin end;
procedure ClrEol; begin end;
procedure GotoXY(x, y: byte); begin end;
procedure TextColor(colour: byte); begin end;
procedure TextBackground(colour: byte); begin end;
procedure Delay(milliseconds: word); begin end;

function ReadKey: char;
begin
  read(result)
end;

function KeyPressed: Boolean;
begin
  result := not eof
end;

end.
