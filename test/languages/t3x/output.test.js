import { readFileSync } from 'node:fs';
import t from 'tap';
import { sideBySide } from '../../support/programs.js';

const example = (file) =>
  readFileSync(new URL(`../../../examples/${file}`, import.meta.url), 'utf8');

t.matchSnapshot(sideBySide('mandelbrot.t', example('mandelbrot.t')), 'mandelbrot.t');

const ADDRESSES = `
swap(a, b) do var kept;
	kept := a[0];
	a[0] := b[0];
	b[0] := kept;
end
do var x, y, z;
	x := 1;
	y := 2;
	swap(@x, @y);
	z := x - y;
end`;
t.matchSnapshot(
  sideBySide('a.t', ADDRESSES),
  'only a variable whose address is taken lives in memory',
);
