PROGRAM Caesar; { Übung 7: Verschlüsselung nach Cäsar und Vigenère }
CONST Schluessel = 'GEHEIM';
      Anzahl = Ord('Z') - Ord('A') + 1;
VAR Satz, Geheim : STRING;
    i : INTEGER;

FUNCTION Schiebe(c : CHAR; n : INTEGER) : CHAR;
BEGIN
  CASE c OF
    'A'..'Z' : Schiebe := Chr((Ord(c) - 65 + n + Anzahl) MOD Anzahl + 65);
    'a'..'z' : Schiebe := Char((Byte(c) - 97 + n + Anzahl) MOD Anzahl + 97);
    OTHERWISE Schiebe := c
  END
END;

BEGIN
  ReadLn(Satz);
  Geheim := Satz;
  FOR i := 1 TO Length(Satz) DO Geheim[i] := Schiebe(Satz[i], 3);
  WriteLn('Verschlüsselt: ', Geheim);
  WriteLn('Unverändert:   ', Satz);
  FOR i := 1 TO Length(Geheim) DO Geheim[i] := Schiebe(Geheim[i], -3);
  WriteLn('Zurück:        ', Geheim, ' ', Geheim = Satz);
  Geheim := '';
  FOR i := 1 TO Length(Satz) DO
    Geheim := Geheim + Schiebe(Satz[i], Ord(Schluessel[(i - 1) MOD Length(Schluessel) + 1]) - 65);
  WriteLn('Vigenère:      ', Geheim)
END.
