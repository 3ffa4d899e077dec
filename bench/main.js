import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { benchLimits } from './limits.js';
import { benchPrograms } from './programs.js';
import { benchScaling } from './scaling.js';
import { benchStart } from './start.js';

const LANGUAGES = ['ruri', 't3x', 'cl', 'ring', 'pir'];
const PARTS = {
  ...Object.fromEntries(LANGUAGES.map((name) => [name, benchPrograms.bind(null, name)])),
  start: benchStart,
  scaling: benchScaling,
  limits: benchLimits,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, runs: { type: 'string', default: '3' } },
});
if (!positionals.every((part) => Object.hasOwn(PARTS, part))) {
  console.error(
    `usage: npm run bench -- [--runs N] [--only REGEX] [${Object.keys(PARTS).join(' ')}]`,
  );
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'pentaglot-bench-'));
try {
  for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    await PARTS[part]({ only: values.only, runs: Number(values.runs) }, scratch);
    console.log();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
