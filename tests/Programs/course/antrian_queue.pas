program antrian; { antrian melingkar di loket }
uses crt;
const maks = 4;
var q: array[0..maks-1] of string[15];
    depan, jumlah, pil: shortint;
    nama: string;
label ulang, selesai;
begin
  depan:=0; jumlah:=0;
  ulang:
  clrscr;
  write('1.Masuk 2.Keluar 3.Lihat 0.Selesai : '); readln(pil);
  if pil=0 then goto selesai;
  if pil=1 then
  begin
    readln(nama);
    if jumlah=maks then writeln('Antrian penuh, maaf ',nama)
    else begin q[(depan+jumlah) mod maks]:=nama; inc(jumlah); writeln('OK') end;
  end;
  if pil=2 then
    if jumlah=0 then writeln('Antrian kosong')
    else begin writeln('Melayani ',q[depan]); depan:=(depan+1) mod maks; dec(jumlah) end;
  if pil=3 then
  begin
    for pil:=0 to jumlah-1 do write('[',q[(depan+pil) mod maks],']');
    writeln;
  end;
  goto ulang;
  selesai:
  writeln('Terima kasih');
end.
