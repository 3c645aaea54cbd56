program Lending;
uses SysUtils, Books, Members, Reports, TextUtil, Journal;
var line: string; cmd: TWords;
begin
  while not eof do begin
    readln(line); cmd := Split(line);
    if length(cmd) = 0 then continue;
    case cmd[0] of
      'book': Books.Add(cmd[1], StrToInt(cmd[2]));
      'member': Members.Add(cmd[1]);
      'lend': if not Lend(Books.Find(cmd[1]), Find(cmd[2])) then Note('refused ' + cmd[1]);
      'list': Report
    else Note('unknown', 2)
    end
  end;
  writeln(Books.Count, ' books, ', Count, ' members')
end.
