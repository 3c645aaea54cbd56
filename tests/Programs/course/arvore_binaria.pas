program Arvore; // árvore binária de busca, com remoção
type pno = ^no;
     no = record chave: longint; esq, dir: pno end;
const valores: array[0..9] of longint = (50, 30, 70, 20, 40, 60, 80, 35, 45, 65);
var raiz: pno; i: byte;

procedure inserir(var p: pno; x: longint);
begin
	if p = nil then
	begin
		new(p); p^.chave := x; p^.esq := nil; p^.dir := nil
	end
	else if x < p^.chave then inserir(p^.esq, x)
	else inserir(p^.dir, x)
end;

function altura(p: pno): integer;
var e, d: integer;
begin
	if p = nil then altura := 0
	else begin
		e := altura(p^.esq); d := altura(p^.dir);
		if e > d then altura := e + 1 else altura := d + 1
	end
end;

procedure remover(var p: pno; x: longint);
var q: pno;
	procedure maior(var r: pno);
	begin
		if r^.dir <> nil then maior(r^.dir)
		else begin q^.chave := r^.chave; q := r; r := r^.esq end
	end;
begin
	if p = nil then writeln('Chave não encontrada: ', x)
	else if x < p^.chave then remover(p^.esq, x)
	else if x > p^.chave then remover(p^.dir, x)
	else begin
		q := p;
		if q^.dir = nil then p := q^.esq
		else if q^.esq = nil then p := q^.dir
		else maior(q^.esq);
		dispose(q)
	end
end;

procedure mostrar(p: pno; nivel: integer);
begin
	if p <> nil then
	begin
		mostrar(p^.dir, nivel + 1);
		writeln('':nivel * 4, p^.chave);
		mostrar(p^.esq, nivel + 1)
	end
end;

begin
	raiz := nil;
	for i := low(valores) to high(valores) do inserir(raiz, valores[i]);
	writeln('Altura da árvore: ', altura(raiz));
	remover(raiz, 50); remover(raiz, 20); remover(raiz, 99);
	mostrar(raiz, 0)
end.
