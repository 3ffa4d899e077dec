import { readFileSync } from 'node:fs';
import t from 'tap';
import { PAGE, referencePage } from '../../../scripts/pir-reference.js';

t.equal(
  readFileSync(PAGE, 'utf8'),
  await referencePage(),
  'the reference page is current: `node scripts/pir-reference.js` writes it',
);
