{$mode iso}
program Variants(output);
type
  Kind = (plain, counted, linked, nested); Two = 1..2; Link = ^Item;
  Item = record
    id: char;
    case tag: Kind of
      plain: ();
      counted: (count: integer; weight: real);
      linked: (next: Link);
      nested: (case deep: Boolean of true: (name: packed array [1..2] of char); false: (case Two of 1, 2: (marks: set of Two)));
  end;
var a, b: Item; p: Link;
begin
  a.id := 'a'; a.tag := counted; a.count := 3; a.weight := 1.5;
  b := a; a.tag := linked; new(a.next); a.next^ := b;
  writeln(a.id, ord(a.tag):2, a.next^.count:2, b.weight:4:1);
  new(p, nested, true); p^.tag := nested; p^.deep := true; p^.name := 'ok'; writeln(p^.name); dispose(p, nested, true);
  with b do begin tag := nested; deep := false; marks := [2]; writeln(id, ord(2 in marks):2, ord(1 in marks):2) end
end.
