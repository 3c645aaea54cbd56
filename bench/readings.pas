{ Writes two million lines of measurements to a text file, and reads them back for their statistics. }
program Readings;
const
  Lines = 2000000;
  FileName = 'readings.txt';
var
  log: text;
  i, number, station, count, warmest: integer;
  seed, stations: int64;
  temperature, sum, highest: real;
begin
  assign(log, FileName);
  rewrite(log);
  seed := 7;
  for i := 1 to Lines do
  begin
    seed := (seed * 16807) mod 2147483647;
    temperature := (seed mod 9000) / 100 - 40;
    writeln(log, i, ' ', seed mod 1000, ' ', temperature:0:2)
  end;
  close(log);

  reset(log);
  count := 0; stations := 0; sum := 0; highest := -100; warmest := 0;
  while not eof(log) do
  begin
    readln(log, number, station, temperature);
    count := count + 1;
    stations := stations + station;
    sum := sum + temperature;
    if temperature > highest then
    begin
      highest := temperature;
      warmest := number
    end
  end;
  close(log);
  erase(log);
  writeln(count, ' readings, checksum ', stations);
  writeln('mean ', sum / count:0:4, ', highest ', highest:0:2, ' in line ', warmest)
end.
