program BajaFisica;
(* Borra un producto copiando el último encima y truncando el archivo *)
type
  producto = record cod: word; desc: string[12]; stock: smallint; end;
  archivo = file of producto;

procedure cargar(var a: archivo);
const nombres: array[1..5] of string[12] = ('arroz', 'yerba', 'harina', 'aceite', 'fideos');
var p: producto; i: integer;
begin
  rewrite(a);
  for i := 1 to 5 do begin
    p.cod := i * 10; p.desc := nombres[i]; p.stock := 25 - i * i;
    write(a, p);
  end;
  close(a);
end;

procedure baja(var a: archivo; cod: word);
var p, ultimo: producto;
begin
  reset(a);
  seek(a, filesize(a) - 1); read(a, ultimo);
  seek(a, 0);
  repeat read(a, p) until (p.cod = cod) or eof(a);
  if p.cod = cod then begin
    seek(a, filepos(a) - 1); write(a, ultimo);
    seek(a, filesize(a) - 1); truncate(a);
  end
  else writeln('No existe el código ', cod);
  close(a);
end;

var a: archivo; p: producto;
begin
  assign(a, 'productos.dat');
  cargar(a);
  baja(a, 20); baja(a, 77); baja(a, 40);
  reset(a);
  writeln('Quedan ', filesize(a), ' artículos');
  while not eof(a) do begin read(a, p); writeln(p.cod:3, ' ', p.desc, ' x', p.stock); end;
  close(a);
end.
