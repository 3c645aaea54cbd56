program TicTacToe;
uses Crt;
type TBoard = array[1..9] of Char;
const Lines: array[1..8, 1..3] of Byte = ((1,2,3),(4,5,6),(7,8,9),(1,4,7),(2,5,8),(3,6,9),(1,5,9),(3,5,7));
      Colour: array[Boolean] of Byte = (LightBlue, LightMagenta);
var Board: TBoard; Player: Char; Move, Turn: Integer;

procedure Draw();
var i: Integer;
begin
  ClrScr;
  for i := 1 to 9 do
  begin
    TextColor(Colour[Board[i] = 'X']);
    Write(' ', Board[i]);
    if i mod 3 = 0 then WriteLn() else Write(' │');
  end;
end;

function Won(): Boolean;
var i: Integer;
begin
  Won := False;
  for i := 1 to 8 do
    if (Board[Lines[i,1]] = Player) and (Board[Lines[i,2]] = Player) and (Board[Lines[i,3]] = Player) then Won := True;
end;

begin
  Board := '123456789';
  Player := 'X';
  for Turn := 1 to 9 do
  begin
    while True do
    begin
      Write(Player, ' moves: '); ReadLn(Move); WriteLn(Move);
      if (Move in [1..9]) and (Board[Move] <= '9') then Break;
      WriteLn('Illegal move'#33);
    end;
    Board[Move] := Player;
    if Won() then
    begin
      Draw();
      WriteLn(Player, ' wins after ', Turn, ' turns: ', Board);
      Halt(0);
    end;
    Player := Chr(Ord('X') + Ord('O') - Ord(Player));
  end;
  WriteLn('Draw');
end.
