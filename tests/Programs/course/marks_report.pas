program MarksReport;
var data, report: Text;
    name: string[8]; mark, count, total: integer;

procedure Banner(var f: Text; caption: string);
begin writeln(f, '== ', caption, ' ==') end;

var line: string;
begin
  Assign(data, 'marks.txt'); Rewrite(data);
  writeln(data, 'Algebra 5 4 5'); writeln(data, 'Physics 3 4'); writeln(data, 'Drawing ');
  Close(data);

  Assign(report, 'report.txt'); Rewrite(report); Reset(data);
  Banner(report, 'Averages');
  while not Eof(data) do
  begin
    Read(data, name);
    count := 0; total := 0;
    while not Eoln(data) do begin Read(data, mark); Inc(count); Inc(total, mark) end;
    ReadLn(data);
    if count = 0 then writeln(report, name, '-':5) else writeln(report, name, total / count:5:2);
  end;
  Close(data); Close(report);

  Banner(Output, 'report.txt');
  Reset(report);
  while not Eof(report) do begin ReadLn(report, line); writeln(line) end;
  Close(report);
end.
