{ Planets that pull at each other: reals in an array of records, with and sqrt. }
program Orbits;
const
  Count = 12;
  Steps = 1200000;
type
  Body = record
    x, y, z: real;
    vx, vy, vz: real;
    mass: real
  end;
var
  bodies: array [1..Count] of Body;
  step: integer;

procedure PlaceBodies;
var
  i: integer;
begin
  for i := 1 to Count do
    with bodies[i] do
    begin
      x := 2 * (i - 1); y := 0; z := (i - 1) / 64;
      vx := 0; vy := 0; vz := 0;
      if i = 1 then
        mass := 1000
      else
      begin
        mass := i / 4096;
        vy := sqrt(1000 / x)
      end
    end
end;

procedure Advance(dt: real);
var
  i, j: integer;
  dx, dy, dz, distance, pull: real;
begin
  for i := 1 to Count - 1 do
    with bodies[i] do
      for j := i + 1 to Count do
      begin
        dx := x - bodies[j].x;
        dy := y - bodies[j].y;
        dz := z - bodies[j].z;
        distance := sqrt(sqr(dx) + sqr(dy) + sqr(dz));
        pull := dt / (distance * distance * distance);
        vx := vx - dx * bodies[j].mass * pull;
        vy := vy - dy * bodies[j].mass * pull;
        vz := vz - dz * bodies[j].mass * pull;
        bodies[j].vx := bodies[j].vx + dx * mass * pull;
        bodies[j].vy := bodies[j].vy + dy * mass * pull;
        bodies[j].vz := bodies[j].vz + dz * mass * pull
      end;
  for i := 1 to Count do
    with bodies[i] do
    begin
      x := x + dt * vx;
      y := y + dt * vy;
      z := z + dt * vz
    end
end;

function Energy: real;
var
  i, j: integer;
  e: real;
begin
  e := 0;
  for i := 1 to Count do
    with bodies[i] do
    begin
      e := e + mass * (sqr(vx) + sqr(vy) + sqr(vz)) / 2;
      for j := i + 1 to Count do
        e := e - mass * bodies[j].mass / sqrt(sqr(x - bodies[j].x) + sqr(y - bodies[j].y) + sqr(z - bodies[j].z))
    end;
  Energy := e
end;

begin
  PlaceBodies;
  writeln('energy before: ', Energy:0:6);
  for step := 1 to Steps do
    Advance(1 / 4096);
  writeln('energy after:  ', Energy:0:6);
  writeln('the last planet is at ', bodies[Count].x:0:3, ', ', bodies[Count].y:0:3)
end.
