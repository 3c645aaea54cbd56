uses sysutils;
var big: int64 = -9000000000; q: qword = 18446744073709551615;
begin
  writeln(format('%d|%5d|%-5d|%.4d|%7.3d|%05d|', [1, -2, 3, -4, 5, 6]));
  writeln(format('%x|%.4x|%x|%d|%u|%u', [255, 171, -1, big, q, -1]));
  writeln(format('%s|%6s|%-6s|%.2s|%s', ['ab', 'cd', 'ef', 'truncate', 'c']));
  writeln(format('%f|%.0f|%8.3f|%-8.1f|%.1f', [3.14159, 2.5, -1.0, 0.25, -0.04]));
  writeln(format('%n|%.0n|%.3e|%.4g|%.6g', [1234567.891, 999.5, 12345.678, 0.5, 1e10]));
  writeln(format('%1:s %0:s %s|%%|', ['x', 'y']));
  writeln(format('%*d|%.*f|%-*s|', [4, 7, 1, 2.75, 3, 'z']));
  writeln(format('plain', []), format(' %D %S', [1, 'upper', 'spare']));
  writeln(formatfloat('#,##0.00', 12345.678), ' ', formatfloat('000', 7), ' ', floattostrf(2.345678, ffFixed, 10, 3))
end.
