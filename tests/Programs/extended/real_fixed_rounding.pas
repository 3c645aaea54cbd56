// Free Pascal rounds from decimal digits, not from the exact binary value.
procedure Show(x: real);
begin writeln(x:0:2, ' ', x:0:1, ' ', x:0:20) end;
begin
  Show(2.675); Show(1.005); Show(0.15); Show(1.45); Show(0.1); Show(1e22);
end.
