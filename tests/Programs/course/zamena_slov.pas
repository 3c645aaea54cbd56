// Лабораторная работа №3. Замена подстроки и поиск самого длинного слова
var s, old_w, new_w, w, max_w: string;
    p, k: integer;
begin
  write('Введите строку: '); readln(s);
  write('Что заменить: '); readln(old_w);
  write('На что: '); readln(new_w);
  k := 0;
  p := pos(old_w, s);
  while p > 0 do
  begin
    delete(s, p, length(old_w));
    insert(new_w, s, p);
    k := k + 1;
    p := pos(old_w, s);
  end;
  while pos('  ', s) <> 0 do delete(s, pos('  ', s), 1);
  writeln;
  writeln('Результат: ', s);
  writeln('Число замен = ', k);
  s := concat(s, ' ');
  max_w := '';
  repeat
    w := copy(s, 1, pos(' ', s) - 1);
    delete(s, 1, pos(' ', s));
    if length(w) > length(max_w) then max_w := w;
  until s = '';
  writeln('Самое длинное слово — ', max_w);
  readln;
end.
