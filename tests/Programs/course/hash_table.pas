program Hashing;
{$mode delphi}
const Buckets = 7;
type PItem = ^TItem;
     TItem = record Key: string; Count: Integer; Next: PItem; end;
var Table: array[0..Buckets - 1] of PItem;

function Hash(const Key: string): Integer;
var I: Integer; H: Int64;
begin
  H := 5381;
  for I := 1 to Length(Key) do H := (H * 33 + Ord(Key[I])) mod 4294967291;
  Result := H mod Buckets;
end;

function Lookup(const Key: string): PItem;
begin
  Result := Table[Hash(Key)];
  while (Result <> nil) and (Result^.Key <> Key) do Result := Result^.Next;
  if Result <> nil then Exit;
  New(Result);
  Result^.Key := Key; Result^.Count := 0; Result^.Next := Table[Hash(Key)];
  Table[Hash(Key)] := Result;
end;

var C: Char; W: string; I: Integer; P: PItem;
begin
  while not Eof do
  begin
    Read(C);
    if C > ' ' then W := W + C
    else if W <> '' then begin Inc(Lookup(W)^.Count); W := ''; end;
  end;
  for I := 0 to High(Table) do
  begin
    Write(I, ':');
    P := Table[I];
    while P <> nil do begin Write(' ', P^.Key, '=', P^.Count); P := P^.Next; end;
    WriteLn;
  end;
end.
