function Low1(c: TCents): TCents; far; begin Low1 := c div 100 end;
function High4(c: TCents): TCents; far; begin High4 := c div 25 end;
