{$mode minus}
{ Comments { nest { deeply } } and hide begin end. }
PROGRAM MixedCase;
CONST Ten10 = 010; Same = TEN10;
Var aB{}:{ a { b } }INTEGER;
BeGiN Ab:=same{ + 1 };WRITE(AB)eNd.
