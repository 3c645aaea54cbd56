type big = record len: longint; d: array[1..100] of longint end;
var a, s: big; i: longint;
procedure mul(var a: big; k: longint);
var i, c: longint;
begin
  c := 0;
  for i := 1 to a.len do begin c := c + a.d[i] * k; a.d[i] := c mod 10000; c := c div 10000 end;
  if c > 0 then begin inc(a.len); a.d[a.len] := c end
end;
function add(const a, b: big): big;
var i: longint;
begin
  fillchar(add, sizeof(add), 0);
  add.len := b.len;
  for i := 1 to b.len do begin
    inc(add.d[i], a.d[i] + b.d[i]); add.d[i + 1] := add.d[i] div 10000; add.d[i] := add.d[i] mod 10000
  end;
  if add.d[add.len + 1] > 0 then inc(add.len)
end;
begin
  fillchar(a, sizeof(big), 0); fillchar(s, sizeof(s), #0); a.len := 1; a.d[1] := 1;
  for i := 1 to 50 do begin mul(a, i); s := add(s, a) end;
  write(s.d[s.len]);
  for i := s.len - 1 downto 1 do write(s.d[i] div 1000, s.d[i] div 100 mod 10, s.d[i] div 10 mod 10, s.d[i] mod 10);
  writeln
end.
