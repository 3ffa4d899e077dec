// What the compiler takes near its limit on code, and past it, with a heap of 2 GB.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, formatMemory, measureInTurn, printRow } from './measure.js';
import { GENERATORS, SHAPES } from './sources.js';

/** The generated code reaches the limit a little above this many lines. */
const LINES_NEAR_LIMIT = { ruri: 560_000, t: 680_000, cl: 680_000, ring: 660_000, pir: 660_000 };
const BEYOND = 1.25;

export function benchLimits({ only }, cwd) {
  printRow('limits', 'source', 'compiled', 'memory', 'source', 'refused', 'memory');
  for (const [extension, lines] of Object.entries(LINES_NEAR_LIMIT)) {
    if (!new RegExp(only ?? '').test(extension)) continue;
    for (const [name, shape] of Object.entries(SHAPES)) {
      const cells = [lines, lines * BEYOND].flatMap((size) => {
        const source = shape(GENERATORS[extension], size);
        writeFileSync(join(cwd, `big.${extension}`), source);
        const command = [
          process.execPath,
          '--max-old-space-size=2048',
          COMMAND,
          `big.${extension}`,
          '-o',
          'out.js',
        ];
        const refusal = size > lines ? /limit of \d+ constructs/ : undefined;
        const [{ seconds, megabytes }] = measureInTurn([{ command, cwd, refusal }], 1, cwd);
        return [
          formatMemory(source.length / 2 ** 20),
          `${seconds.toFixed(1)} s`,
          formatMemory(megabytes),
        ];
      });
      printRow(`  .${extension}, ${name}`, ...cells);
    }
  }
}
