program Bathmoi; { Βαθμολογία μαθητών }
var onoma: string; bathmos, plithos: integer; mesos: real;
begin
  plithos := 0; mesos := 0;
  repeat
    readln(onoma);
    if onoma = 'τέλος' then break;
    readln(bathmos);
    write(onoma, ': ');
    case bathmos of
      0..9: writeln('αποτυχία');
      10..12, 13: writeln('μέτρια');
      14..17: writeln('καλά');
      18, 19, 20: writeln('άριστα ★');
    else
      begin writeln('λάθος βαθμός ', bathmos); continue end;
    end;
    plithos := plithos + 1; mesos := mesos + bathmos;
  until false;
  writeln('Μέσος όρος:', mesos / plithos);
  writeln('成绩 ', mesos / plithos:4:1, ' 🎓');
end.
