{$overflowchecks off}{$rangechecks off}
var s: string; c: char; fnv: longword; java: longint; djb: int64; sum: byte; w: smallint;
begin
  while not eof do begin
    readln(s); fnv := $811C9DC5; java := 0; djb := 5381; sum := 0; w := 1;
    for c in s do begin
      fnv := (fnv xor byte(c)) * 16777619; java := java * 31 + ord(c); djb := djb shl 5 + djb + ord(c);
      inc(sum, ord(c)); w := w * 77 - ord(c)
    end;
    writeln(hexstr(fnv, 8), ' ', java, ' ', java and $7fffffff, ' ', djb, ' ', sum, ' ', w)
  end
end.
