program Stats;
uses Math, SysUtils;
var marks: array[1..100] of Integer;
    n, i, lowest, highest, sum: Integer;
    mean, dev: Double;
    buckets: array[0..4] of Byte;
begin
  n := 0; sum := 0; lowest := MaxInt; highest := Low(Integer);
  while not Eoln do
  begin
    Inc(n); Read(marks[n]);
    sum += marks[n];
    lowest := Min(lowest, marks[n]); highest := Max(highest, marks[n]);
    Inc(buckets[Min(marks[n] div 20, 4)]);
  end;
  mean := sum / n; dev := 0;
  for i := 1 to n do dev += Sqr(marks[i] - mean);
  dev := Sqrt(dev / n);
  WriteLn('n=', n, ' min=', lowest, ' max=', highest);
  WriteLn('mean=' + FloatToStr(mean), ' floor=', Floor(mean), ' ceil=', Ceil(mean));
  WriteLn('deviation=', dev:8:3, ' upper=', Max(mean + dev, 90.0):0:1);
  for i := 0 to 4 do
  begin
    Write(i * 20:3, '+ ');
    for sum := 1 to buckets[i] do Write(#35);
    WriteLn;
  end;
end.
