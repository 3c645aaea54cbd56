{ Prints typed files with every kind of component. Given an argument, it first writes them. }
program Stored;
type
  Colour = (red, green, blue);
  Nothing = record end;
  Shape = record
    name: string[5];
    case kind: Colour of
      red: (radius: real);
      green: (width, height: smallint);
      blue: (case flat: Boolean of true: (mark: char); false: (depth: int64))
  end;
  Everything = record
    tiny: shortint; small: byte; half: smallint; unsignedHalf: word; whole: integer; unsigned: cardinal; wide: int64;
    digit: 1..9; year: 1900..2100; debt: -70000..0;
    letter: char; lower: 'a'..'z'; truth: Boolean; hue: Colour; warm: red..green;
    fraction: real; lesser: single;
    title: string[7]; long: shortstring; fixed: packed array [1..3] of char;
    hues: set of Colour; offsets: set of 5..22; signed: set of -9..9; letters: set of 'a'..'z'; bytes: set of byte;
    grid: array [Boolean, 1..2] of smallint;
    shapes: array [Colour] of Shape;
    link: ^integer;
    empty: Nothing;
    last: byte
  end;
var
  records: file of Everything;
  integers: file of integer;
  reals: file of real;
  chars: file of char;
  truths: file of Boolean;
  names: file of string[4];
  sets: file of set of 0..9;
  rows: file of array [1..3] of word;
  blanks: file of Nothing;
  e: Everything;

procedure Fill(n: integer);
begin
  with e do
  begin
    tiny := -128 + n; small := 255 - n; half := -32768 + n; unsignedHalf := 65535 - n; whole := -maxint + n;
    unsigned := 4294967295 - n; wide := low(int64) + n;
    digit := n; year := 2000 + n; debt := -69999 - n div 2;
    letter := chr($3B0 + n); lower := chr(ord('x') + n); truth := odd(n); hue := Colour(n); warm := green;
    fraction := n / 3; lesser := -n / 4;
    title := copy('naïveté', 1, 7 * (n - 1)); long := stringofchar('-', n) + '>'; fixed := 'abc';
    hues := [red, hue]; offsets := [5, 12 + n, 22]; signed := [-9, -n, 9]; letters := ['a', lower]; bytes := [0, 63 + n, 255];
    grid[false, 1] := n; grid[false, 2] := -2; grid[true, 1] := 300; grid[true, 2] := -4000;
    with shapes[red] do begin name := 'disc'; kind := red; radius := n + 0.5 end;
    with shapes[green] do begin name := 'block'; kind := green; width := n; height := -n end;
    with shapes[blue] do begin name := ''; kind := blue; flat := false; depth := 5000000000 * n end;
    new(link);
    last := n
  end
end;

procedure Store;
var n: integer; blank: Nothing;
begin
  rewrite(records); rewrite(integers); rewrite(reals); rewrite(chars); rewrite(truths);
  rewrite(names); rewrite(sets); rewrite(rows); rewrite(blanks);
  for n := 1 to 2 do
  begin
    Fill(n);
    write(records, e); write(integers, e.whole); write(reals, e.fraction); write(chars, e.letter); write(truths, e.truth);
    write(names, copy('pear', 1, 2 * n)); write(sets, [n, 9]); write(blanks, blank);
    rows^[1] := n; rows^[2] := 256; rows^[3] := 65535; put(rows)
  end
end;

procedure ShowRecord;
var i: integer;
begin
  with e do
  begin
    writeln(tiny, ' ', small, ' ', half, ' ', unsignedHalf, ' ', whole, ' ', unsigned, ' ', wide);
    writeln(digit, ' ', year, ' ', debt, ' ', letter, lower, ' ', truth, ' ', hue, ' ', warm, fraction, lesser:6:2);
    writeln('[', title, '] ', long, ' ', fixed, ' ', red in hues, green in hues, blue in hues);
    for i := -9 to 255 do
    begin
      if i in offsets then write(' o', i);
      if i in signed then write(' s', i);
      if i in bytes then write(' b', i);
      if (i > 0) and (chr(i) in letters) then write(' ', chr(i))
    end;
    writeln;
    writeln(grid[false, 1], ' ', grid[false, 2], ' ', grid[true, 1], ' ', grid[true, 2]);
    with shapes[red] do writeln(name, ' ', kind, ' ', radius:0:1);
    with shapes[green] do writeln(name, ' ', kind, ' ', width, ' ', height);
    with shapes[blue] do writeln(name, ' ', kind, ' ', flat, ' ', depth);
    writeln(link = nil, ' ', last)
  end
end;

begin
  assign(records, 'records.dat'); assign(integers, 'integers.dat'); assign(reals, 'reals.dat');
  assign(chars, 'chars.dat'); assign(truths, 'truths.dat'); assign(names, 'names.dat');
  assign(sets, 'sets.dat'); assign(rows, 'rows.dat'); assign(blanks, 'blanks.dat');
  if paramcount > 0 then Store;
  reset(records); reset(integers); reset(reals); reset(chars); reset(truths);
  reset(names); reset(sets); reset(rows); reset(blanks);
  writeln(filesize(records), ' records, ', filesize(blanks), ' blanks');
  while not eof(records) do
  begin
    read(records, e);
    ShowRecord;
    writeln(integers^, reals^, ' ', chars^, ' ', truths^, ' ', names^, ' ', 1 in sets^, 2 in sets^, 9 in sets^);
    writeln(rows^[1], ' ', rows^[2], ' ', rows^[3]);
    get(integers); get(reals); get(chars); get(truths); get(names); get(sets); get(rows)
  end
end.
