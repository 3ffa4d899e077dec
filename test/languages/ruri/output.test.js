import { readFileSync } from 'node:fs';
import t from 'tap';
import { sideBySide } from '../../support/programs.js';

const example = (file) =>
  readFileSync(new URL(`../../../examples/${file}`, import.meta.url), 'utf8');

for (const file of ['hanoi.ruri', 'triangle.jas']) {
  t.matchSnapshot(sideBySide(file, example(file)), file);
}

const JUMPS = `
main {
    word n;
    push 'a';
again:
    n = in;
    if (n == 0) goto done;
    if (n == ' ') goto again;
    out n;
    goto again;
done:
    out pop;
}`;
t.matchSnapshot(
  sideBySide('a.ruri', JUMPS),
  'gotos become a loop, and a stack of known depth variables',
);
