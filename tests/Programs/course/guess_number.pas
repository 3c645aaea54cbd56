program GuessTheNumber;
uses crt;
var secret, low, high, guess, tries, game, worst: integer; fair: boolean; r: real;
begin
  randomize;
  worst := 0; fair := true;
  for game := 1 to 300 do
  begin
    secret := random(100) + 1;
    r := random;
    if (secret < 1) or (secret > 100) or (r < 0) or (r >= 1) then fair := false;
    low := 1; high := 100; tries := 0;
    repeat
      guess := (low + high) div 2; inc(tries);
      if guess < secret then low := guess + 1 else high := guess - 1;
    until guess = secret;
    if tries > worst then worst := tries;
  end;
  writeln('All numbers in range: ', fair);
  writeln('Never more than 7 tries: ', worst <= 7);
end.
