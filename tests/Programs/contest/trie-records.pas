type node = record ch: array['a'..'z'] of longint; cnt: word; fin: boolean end;
var t: array[0..99] of node; tot, p, cs, n, i: longint; s: string; c: char;
begin
  for cs := 1 to 2 do begin
    fillchar(t[0], sizeof(node), 0); tot := 0; readln(n);
    for i := 1 to n do begin
      readln(s); p := 0;
      for c in s do begin
        if t[p].ch[c] = 0 then begin inc(tot); fillchar(t[tot], sizeof(t[tot]), 0); t[p].ch[c] := tot end;
        p := t[p].ch[c]; inc(t[p].cnt)
      end;
      t[p].fin := true
    end;
    writeln('Case #', cs, ': ', tot, ' ', t[1].cnt, ' ', t[3].fin)
  end
end.
