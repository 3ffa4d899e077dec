import { readFileSync } from 'node:fs';
import t from 'tap';
import { sideBySide } from '../../support/programs.js';

const example = (file) =>
  readFileSync(new URL(`../../../examples/${file}`, import.meta.url), 'utf8');

t.matchSnapshot(sideBySide('primes.cl', example('primes.cl')), 'primes.cl');

const FIELDS = `
CONST red = BITS 8 TO 15;
FUNCTION brighten(pixel) { pixel.red = pixel.red + 1; RETURN pixel }
MAIN { LOCAL apply = brighten; OUTN apply(0) }`;
t.matchSnapshot(sideBySide('a.cl', FIELDS), 'constant fields and function values');
