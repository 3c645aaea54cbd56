program Polinomlar; // bağlı liste ile polinom toplama ve türev
type Terim = ^Dugum;
     Dugum = record katsayi: real; us: byte; sonraki: Terim end;

function Yeni(k: real; u: byte; s: Terim): Terim;
begin new(result); result^.katsayi := k; result^.us := u; result^.sonraki := s end;

function Topla(a, b: Terim): Terim;
begin
  if a = nil then Topla := b
  else if b = nil then Topla := a
  else if a^.us < b^.us then Topla := Topla(b, a)
  else if a^.us > b^.us then Topla := Yeni(a^.katsayi, a^.us, Topla(a^.sonraki, b))
  else if a^.katsayi + b^.katsayi = 0 then Topla := Topla(a^.sonraki, b^.sonraki)
  else Topla := Yeni(a^.katsayi + b^.katsayi, a^.us, Topla(a^.sonraki, b^.sonraki))
end;

function Turev(p: Terim): Terim;
begin
  if (p = nil) or (p^.us = 0) then Turev := nil
  else Turev := Yeni(p^.katsayi * p^.us, p^.us - 1, Turev(p^.sonraki))
end;

function Yazi(p: Terim): string;
var s: string;
begin
  if p = nil then exit('');
  str(abs(p^.katsayi):0:1, s);
  if p^.katsayi < 0 then s := ' - ' + s else s := ' + ' + s;
  if p^.us > 0 then s := s + 'x^' + chr(p^.us + 48);
  Yazi := s + Yazi(p^.sonraki)
end;

var p, q: Terim;
begin
  p := Yeni(3, 4, Yeni(-2.5, 2, Yeni(1, 0, nil)));
  q := Yeni(-1.5, 3, Yeni(2.5, 2, Yeni(7, 1, nil)));
  writeln('Toplamı:', Yazi(Topla(p, q)));
  writeln('Türevi: ', Yazi(Turev(Topla(p, q))))
end.
