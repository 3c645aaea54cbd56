var t, u: text; s: string;
function Exists(name: string): boolean;
var probe: text;
begin assign(probe, name); {$I-} reset(probe); {$I+} result := ioresult = 0; if result then close(probe) end;
begin
  assign(t, 'a.txt'); rewrite(t); write(t, 'one'); close(t);
  append(t); writeln(t, 'two'); write(t, 'é三'); close(t);
  rename(t, 'b.txt'); writeln(Exists('a.txt'), Exists('b.txt'));
  reset(t); assign(u, 'b.txt'); reset(u);
  while not eof(t) do begin readln(t, s); writeln('[', s, ']') end;
  readln(u, s); writeln(s); close(t); close(u);
  erase(t); writeln(Exists('b.txt'));
end.
