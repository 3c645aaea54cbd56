program Ventas;
{ Corte de control: totales por sucursal y por vendedor }
const FIN = -1; COMISION = 0.035;
type venta = record sucursal, vendedor: integer; monto: real; end;
procedure leer(var v: venta);
begin
    with v do begin
        read(sucursal);
        if (sucursal <> FIN) then readln(vendedor, monto);
    end;
end;
var v: venta; suc, ven: integer; totSuc, totVen, total: real;
begin
    total:= 0; leer(v);
    while (v.sucursal <> FIN) do begin
        suc:= v.sucursal; totSuc:= 0;
        writeln('Sucursal nº ', suc);
        while (v.sucursal = suc) do begin
            ven:= v.vendedor; totVen:= 0;
            while (v.sucursal = suc) and (v.vendedor = ven) do begin
                totVen:= totVen + v.monto; leer(v);
            end;
            writeln(#9'Vendedor ', ven, ': ', totVen:9:2, ' €, comisión ', totVen * COMISION:2:2);
            totSuc:= totSuc + totVen;
        end;
        writeln(#9, 'Subtotal: ', totSuc);
        total:= total + totSuc;
    end;
    writeln('Total: ', total:1:0);
end.
