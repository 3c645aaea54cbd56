program Signs;
procedure Both(a, b: integer);
begin write(a div b); write(a mod b) end;
procedure Forms(a, b: integer);
begin
  write(-a * b + a); write(-a mod b); write(+a - b - 1); write(-(a - b) div 2); write(a - (-b));
  write(a * b div 4 * 2); write((-a) div 2); write((-a) mod 4); write((-a) div 8)
end;
begin
  Both(7, 2); Both(-7, 2); Both(7, -2); Both(-7, -2); Both(0, -5); Both(6, -1);
  write((-7) div 2); write((-7) mod 2); write(7 mod (-2));
  Forms(7, 3)
end.
