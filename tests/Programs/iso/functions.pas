{$mode iso}
program Functions(output);
type Level = (low, high); Percent = 0..100;
var calls: integer;
function Even(n: integer): Boolean; forward;
function Uneven(n: integer): Boolean;
begin if n = 0 then Uneven := false else Uneven := Even(n - 1) end;
function Even;
begin if n = 0 then Even := true else Even := Uneven(n - 1) end;
function Countdown: integer;
begin calls := calls - 1; if calls = 0 then Countdown := 0 else Countdown := Countdown + 2 end;
function SetFromInside(n: integer): Percent;
  procedure Deliver;
  begin SetFromInside := n * 2 end;
begin SetFromInside := 1; Deliver end;
function Half(x: real): real;
begin Half := x / 2 end;
function Grade(var n: integer): Level;
begin n := n + 1; if n > 5 then Grade := high else Grade := low end;
function Initial: char;
begin Initial := 'i' end;
begin
  calls := 5;
  writeln(ord(Even(10)):2, Countdown:2, SetFromInside(21):3, Half(Half(3)):5:2, Initial:2);
  calls := 5; write(ord(Grade(calls)):2); writeln(calls:2)
end.
