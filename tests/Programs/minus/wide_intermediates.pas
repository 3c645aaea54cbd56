{ Expressions are exact to 64 bits, and only a store must fit in 32. }
program Wide;
const top = 2147483647;
var a, b, least: integer;
begin
  a := top; b := top - 1; least := -top - 1;
  write(a * b mod 1000000007); write((a + b) div 2); write(a * a div b); write(least);
  write((least - a) div 3); write(least div (-2)); write(least mod (-1)); write(-least - 1);
  if a + 1 > a then write(1);
  if a * 2 + 2 = 0 then write(0) else write(2);
  a := 65536; a := a * a div 131072; write(a)
end.
