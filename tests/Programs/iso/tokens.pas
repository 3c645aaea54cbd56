{$mode iso}
program Tokens(output);
const quote = ''''; word = 'it''s'; negative = -12; positive = -negative; big = 1E3; small = -25e-2; large = -small;
var a: array (.1..2.) of integer; averyveryveryveryveryveryveryverylongname1, averyveryveryveryveryveryveryverylongname2: integer;
begin (* a comment *) { another }
  a(.1.) := 007; A[2] := +3;
  averyveryveryveryveryveryveryverylongname1 := 1; averyveryveryveryveryveryveryverylongname2 := 2;
  WriteLn(quote, word, '{ no comment }', positive:3, big:7:1, small:6:2, large:5:2, a[1] + a[2]:3);
  writeln(averyveryveryveryveryveryveryverylongname1:1, maxint:11)
end.
