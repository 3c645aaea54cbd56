type TAlign = (left, right); TChars = set of char;
const Wide = 6;
function Pad(s: string; n: integer = Wide + 2; c: char = '.'; a: TAlign = left): string;
begin result := s; while length(result) < n do if a = left then result += c else result := c + result end;
procedure Say(const s: string = 'default'; r: real = 2; skip: TChars = ['a', 'e']); forward;
procedure Say(const s: string; r: real; skip: TChars);
var c: char;
begin for c in s do if not (c in skip) then write(c); writeln(r:4:1) end;
function Split(n: integer; out q, r: integer; out note: string): boolean;
begin write('[', note, ']'); q := n div 7; r := n mod 7; note := 'done'; Split := r = 0 end;
var q, r, out: integer; s: string = 'old';
begin
  writeln(Pad('a'), Pad('b', 3), Pad('c', 3, '*'), Pad('d', 4, '-', right));
  Say; Say(); Say('tea', 0.5, []);
  out := 23; if not Split(out, q, r, s) then writeln(q, r, s)
end.
