// What the compiler takes near its limits, and past them, with a heap of 2 GB.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXTREMES } from './extremes.js';
import { joinedPrograms } from './joined.js';
import { COMMAND, formatMemory, measureInTurn, printRow } from './measure.js';
import { GENERATORS, repeat, SHAPES } from './sources.js';

/** For each of the shapes: the generated code reaches the limit within 2% above this many lines. */
const LINES_NEAR_LIMIT = {
  ruri: [655_000, 565_000],
  t: [775_000, 688_000],
  cl: [775_000, 688_000],
  ring: [758_000, 708_000],
  pir: [672_000, 688_000],
};
const BEYOND = 1.25;

/** Statements that make much output, each repeated until just under a limit. */
const COSTLY = {
  '.ring, loops': ['big.ring', () => `l = []\n${'for x in l next\n'.repeat(745_000)}`],
  '.t, strings': ['big.t', () => `do var x;\n${'x := "s";\n'.repeat(495_000)}end\n`],
  '.pir, calls by name': [
    'big.pir',
    () => `.sub main\n${repeat(495_000, (n) => `f${n}()\n`)}.end\n`,
  ],
};

/** The megabytes of varied code to compile. PIR's limit on code comes before 16. */
const JOINED_MEGABYTES = { ruri: 16, t: 16, cl: 16, ring: 16, pir: 9.5 };

/** Compiles the first of some files, and gives the cells of a row. */
function compileOnce(files, refusal, cwd) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const [[main, source]] = Object.entries(files);
  const command = [process.execPath, '--max-old-space-size=2048', COMMAND, main, '-o', 'out.js'];
  const [{ seconds, megabytes }] = measureInTurn([{ command, cwd, refusal }], 1, cwd);
  return [
    formatMemory(Buffer.byteLength(source) / 2 ** 20),
    `${seconds.toFixed(1)} s`,
    formatMemory(megabytes),
  ];
}

export function benchLimits({ only }, cwd) {
  const isWanted = ([name]) => new RegExp(only ?? '').test(name);
  printRow('limit on code', 'source', 'compiled', 'memory', 'source', 'refused', 'memory');
  for (const [extension, sizes] of Object.entries(LINES_NEAR_LIMIT).filter(isWanted)) {
    for (const [index, [name, shape]] of Object.entries(SHAPES).entries()) {
      const lines = sizes[index];
      const filesOf = (size) => ({ [`big.${extension}`]: shape(GENERATORS[extension], size) });
      printRow(
        `  .${extension}, ${name}`,
        ...compileOnce(filesOf(lines), undefined, cwd),
        ...compileOnce(filesOf(lines * BEYOND), /limit of \d+ constructs/, cwd),
      );
    }
  }
  for (const [name, [file, source]] of Object.entries(COSTLY).filter(isWanted)) {
    printRow(`  ${name}`, ...compileOnce({ [file]: source() }, undefined, cwd));
  }
  printRow('varied code', 'source', 'compiled', 'memory', 'source', 'compiled', 'memory');
  for (const [extension, most] of Object.entries(JOINED_MEGABYTES).filter(isWanted)) {
    const cellsOf = (megabytes) => {
      const source = Buffer.from(joinedPrograms(extension, megabytes * 2 ** 20), 'latin1');
      return compileOnce({ [`big.${extension}`]: source }, undefined, cwd);
    };
    printRow(`  .${extension}`, ...cellsOf(most / 4), ...cellsOf(most));
  }
  printRow('other extremes', 'source', 'time', 'memory');
  for (const [name, { files, refusal }] of Object.entries(EXTREMES).filter(isWanted)) {
    printRow(`  ${name}`, ...compileOnce(files(), refusal, cwd), refusal ? 'refused' : '');
  }
}
