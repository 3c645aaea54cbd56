program Bits;
const READ_BIT = $04; WRITE_BIT = $02; EXEC_BIT = 1; ALL = READ_BIT or WRITE_BIT or EXEC_BIT;
var mode: byte; crc: cardinal; w: word; i, j: integer; s: string;

function Bin(b: byte): string;
var i: integer;
begin
  Bin := '';
  for i := 7 downto 0 do Bin := Bin + chr(48 + (b shr i) and 1);
end;

begin
  mode := READ_BIT or EXEC_BIT;        writeln(Bin(mode));
  mode := mode xor ALL;                writeln(Bin(mode));
  mode := not mode;                    writeln(Bin(mode), ' ', mode, ' ', shortint(mode));
  mode := mode and not READ_BIT;       writeln(Bin(mode));
  w := $BEEF;
  writeln(w shr 8, ' ', w and $ff, ' ', byte(w), ' ', smallint(w));
  s := '123456789';
  crc := $FFFFFFFF;
  for i := 1 to length(s) do
  begin
    crc := crc xor ord(s[i]);
    for j := 1 to 8 do
      if odd(crc) then crc := (crc shr 1) xor $EDB88320 else crc := crc shr 1;
  end;
  writeln('CRC-32: ', not crc);
end.
