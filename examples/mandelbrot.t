! Draws the Mandelbrot set in fixed-point arithmetic.
const ONE = 4096, WIDTH = 64, HEIGHT = 24, LIMIT = 100;

! How many steps the point (x, y) takes to leave the circle of radius 2.
escape(x, y) do var a, b, next, steps;
	a := 0;
	b := 0;
	for (steps = 0, LIMIT) do
		if (a * a + b * b > 4 * ONE * ONE) leave;
		next := (a * a - b * b) / ONE + x;
		b := 2 * a * b / ONE + y;
		a := next;
	end
	return steps;
end

do var line::WIDTH + 1, shades, row, column, x, y, steps;
	shades := " .,:;=+*%";
	line::WIDTH := '\n';
	for (row = 0, HEIGHT + 1) do
		for (column = 0, WIDTH) do
			x := column * 3 * ONE / WIDTH - 9 * ONE / 4;
			y := row * 5 * ONE / (2 * HEIGHT) - 5 * ONE / 4;
			steps := escape(x, y);
			line::column := steps = LIMIT -> '#' : shades::(steps < 18 -> steps / 2 : 8);
		end
		t.write(1, line, WIDTH + 1);
	end
end
