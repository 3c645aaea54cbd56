{ Práctica 4: lista enlazada ordenada. Año 2º }
program ListaEnlazada;
type
  lista = ^nodo;
  nodo = record
    dato : integer;
    sig : lista;
  end;

procedure insertar_ordenado(var l: lista; n: integer);
var nuevo, ant, act: lista;
begin
  new(nuevo); nuevo^.dato := n;
  ant := l; act := l;
  while (act <> nil) and (act^.dato < n) do begin
    ant := act; act := act^.sig;
  end;
  if (act = ant) then l := nuevo else ant^.sig := nuevo;
  nuevo^.sig := act;
end;

procedure eliminar(var l: lista; n: integer; var ok: boolean);
var aux: lista;
begin
  if l = nil then ok := false
  else if l^.dato = n then begin aux := l; l := l^.sig; dispose(aux); ok := true end
  else eliminar(l^.sig, n, ok);
end;

procedure imprimir(l: lista);
begin
  while l <> nil do begin write(l^.dato, ' → '); l := l^.sig; end;
  writeln('nil');
end;

var l: lista; n: integer; ok: boolean;
begin
  l := nil;
  writeln('Ingrese números (0 para terminar):');
  read(n);
  while n <> 0 do begin insertar_ordenado(l, n); read(n); end;
  imprimir(l);
  eliminar(l, 7, ok); writeln('¿Se eliminó el 7? ', ok);
  eliminar(l, 100, ok); writeln('¿Se eliminó el 100? ', ok);
  imprimir(l);
end.
