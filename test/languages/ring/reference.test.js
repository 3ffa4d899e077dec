import { readFileSync } from 'node:fs';
import t from 'tap';
import { PAGE, referencePage } from '../../../scripts/ring-reference.js';

t.equal(readFileSync(PAGE, 'utf8'), referencePage(), 'run `node scripts/ring-reference.js`');
