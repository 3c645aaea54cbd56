program Playlist;
{$mode objfpc}{$H+}
type
  PSong = ^TSong;
  TSong = record
    Title: string[20];
    Seconds: Word;
    Prev, Next: PSong;
  end;
var
  Head: PSong = nil;
  Tail: PSong = nil;

procedure AddSong(ATitle: string; ASeconds: Word);
var P: PSong;
begin
  New(P);
  with P^ do
  begin
    Title := ATitle; Seconds := ASeconds; Prev := Tail; Next := nil;
  end;
  if Tail = nil then Head := P else Tail^.Next := P;
  Tail := P;
end;

function Find(ATitle: string): PSong;
begin
  Result := Head;
  while Result <> nil do
  begin
    if Result^.Title = ATitle then Exit;
    Result := Result^.Next;
  end;
end;

procedure Remove(P: PSong);
begin
  if P = nil then begin WriteLn('No such song'); Exit; end;
  if P^.Prev <> nil then P^.Prev^.Next := P^.Next else Head := P^.Next;
  if P^.Next <> nil then P^.Next^.Prev := P^.Prev else Tail := P^.Prev;
  Dispose(P);
end;

var Cur: PSong;
begin
  AddSong('Morning', 185); AddSong('A title that is far too long to fit', 61);
  AddSong('Rain', 240); AddSong('Finale', 599);
  Remove(Find('Rain')); Remove(Find('Snow')); Remove(Find('Morning'));
  Cur := Tail;
  while Cur <> nil do
  begin
    WriteLn(Cur^.Title:22, Cur^.Seconds div 60:3, ':', Cur^.Seconds mod 60 div 10, Cur^.Seconds mod 10);
    Cur := Cur^.Prev;
  end;
end.
