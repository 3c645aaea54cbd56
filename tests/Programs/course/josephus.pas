program Josephus;
type link = ^child;
     child = record number: integer; next: link; end;
var first, p, q: link; n, k, i: integer;
begin
   write('children, step: '); read(n); read(k); writeln;
   new(first); first^.number := 1; p := first;
   for i := 2 to n do
      begin
         new(p^.next); p := p^.next; p^.number := i;
      end;
   p^.next := first;
   while p^.next <> p do
      begin
         for i := 1 to k - 1 do p := p^.next;
         q := p^.next; write(q^.number, ', ');
         p^.next := q^.next; dispose(q);
      end;
   writeln('and ', p^.number, ' stays');
end.
