type TColor = (red, green); TInts = array of integer;
procedure P(x: byte); overload; begin writeln('byte') end;
procedure P(x: longint); overload; begin writeln('longint') end;
procedure P(x: int64); overload; begin writeln('int64') end;
procedure P(x: double); overload; begin writeln('double') end;
procedure P(x: char); overload; begin writeln('char') end;
procedure P(const x: string); overload; begin writeln('string') end;
procedure P(x: TColor); overload; begin writeln('color') end;
procedure P(x: TInts); overload; begin writeln('ints') end;
procedure P; overload; begin writeln('nothing') end;
function Area(r: real): real; forward;
function Area(w, h: integer): integer; begin Area := w * h end;
function Area(r: real): real; begin Area := r * r * Area(1, 3) end;
procedure Swap(var a, b: integer); begin writeln('integers') end;
procedure Swap(var a, b: string); begin writeln('strings') end;
var b: byte; w: word; i: integer; c: cardinal; s: string; a: TInts;
begin
  P(b); P(w); P(i); P(c); P(i + i); P(1); P(200); P(-1); P(5000000000); P(i / 1); P('x'); P('xy'); P(green); P(a); P;
  writeln(Area(2):0:1, ' ', Area(2, 5)); Swap(i, i); Swap(s, s)
end.
