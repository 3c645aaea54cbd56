program RLE;
{$APPTYPE CONSOLE}
{$R+}{$Q+}
uses SysUtils;
function Encode(s: string): string;
var i, run: integer;
begin
  Result := ''; i := 1;
  while i <= Length(s) do
  begin
    run := 1;
    while (i + run <= Length(s)) and (s[i + run] = s[i]) do Inc(run);
    if run > 1 then Result := Result + IntToStr(run);
    Result := Result + s[i];
    Inc(i, run);
  end;
end;
function Decode(s: string): string;
var i, j: integer; num: string;
begin
  Result := ''; num := '';
  for i := 1 to Length(s) do
    if (s[i] >= '0') and (s[i] <= '9') then num := num + s[i]
    else
    begin
      if num = '' then num := '1';
      for j := 1 to StrToInt(num) do Result := Result + s[i];
      num := '';
    end;
end;
var s: string; freq: array[char] of integer; c: char; i: integer;
begin
  s := Decode('300a2bc12d');
  Writeln(Length(s), ' ', Copy(s, 298, 8), ' ', Encode(s));
  for i := 1 to Length(s) do Inc(freq[s[i]]);
  for c := #0 to #255 do if freq[c] > 0 then Write(c, '=', freq[c], #10);
end.
