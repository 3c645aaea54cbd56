type TToken = (tNumber, tName, tSymbol, tEnd);
const Digits = ['0'..'9']; Letters = ['a'..'z'];
