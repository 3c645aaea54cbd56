program SafeInput;
var f: text; age, code, best: integer;

function FileIsThere(name: string): boolean;
var t: text;
begin
  assign(t, name);
  {$I-}
  reset(t);
  {$I+}
  FileIsThere := IOResult = 0;
  if FileIsThere then close(t);
end;

begin
  repeat
    write('Age? ');
    {$I-} readln(age); {$I+}
    code := IOResult;
    if code <> 0 then writeln('that is not a number (error ', code, ')');
  until code = 0;
  writeln('You are ', age);

  assign(f, 'record.txt');
  {$I-} reset(f); {$I+}
  code := ioresult;
  if code <> 0 then
  begin
    writeln('No record yet, error ', code);
    rewrite(f); writeln(f, age * 2); close(f);
  end;
  writeln(FileIsThere('record.txt'), ' ', FileIsThere('other.txt'));
  reset(f); readln(f, best); close(f);
  writeln('Record: ', best);
end.
