program StudentFile;
type
  TStudent = record
    id: integer;
    name: string[20];
    average: real;
    active: boolean;
  end;
var f: file of TStudent; s: TStudent; n, i: integer;

procedure ListAll;
begin
  seek(f, 0);
  while not eof(f) do
  begin
    write(filepos(f), ': ');
    read(f, s);
    with s do writeln(id:4, name:14, average:7:2, active:6);
  end;
end;

function Locate(wanted: integer): longint;
var s: TStudent;
begin
  Locate := -1;
  reset(f);
  while not eof(f) do
  begin
    read(f, s);
    if s.id = wanted then begin Locate := filepos(f) - 1; break end;
  end;
end;

begin
  assign(f, 'students.dat');
  rewrite(f);
  readln(n);
  for i := 1 to n do
  begin
    readln(s.id, s.average); readln(s.name); s.active := true;
    write(f, s);
  end;
  close(f);

  reset(f);
  writeln(filesize(f), ' records');
  i := Locate(205);
  seek(f, i); read(f, s);
  s.average := s.average + 0.75; s.active := false;
  seek(f, filepos(f) - 1); write(f, s);
  s.id := 999; s.name := 'Late Comer'; s.average := 5;
  seek(f, filesize(f)); write(f, s);
  ListAll;
  writeln('Position of 1: ', Locate(1));
  close(f);
end.
