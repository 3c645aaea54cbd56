uses crt;
var c: char;
begin
  clrscr; gotoxy(5, 5); textcolor(Yellow + Blink); textbackground(Blue); write('plain'); clreol; delay(1); writeln;
  writeln(Black, Blue, Green, Cyan, Red, Magenta, Brown, LightGray, DarkGray, LightBlue);
  writeln(LightGreen, LightCyan, LightRed, LightMagenta, Yellow, White, ' ', Blink);
  c := readkey; readkey; writeln(c, keypressed, readkey);
end.
