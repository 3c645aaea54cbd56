{ Pascal-'s two standard procedures, which hide Free Pascal's own. }
unit minus;
{$mode objfpc}

interface

procedure read(var value: integer);
procedure write(value: int64);

implementation

procedure read(var value: integer);
begin
  system.read(value)
end;

procedure write(value: int64);
begin
  writeln(value:6)
end;

end.
