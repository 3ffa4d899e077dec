// How the compiler's time and memory grow with the source.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { COMMAND, formatMemory, measureInTurn, printRow } from './measure.js';
import { GENERATORS, SHAPES } from './sources.js';

const LINES = 20_000;

function compiling(extension, shape, lines, cwd) {
  const file = `${lines}.${extension}`;
  writeFileSync(join(cwd, file), SHAPES[shape](GENERATORS[extension], lines));
  return { command: [process.execPath, COMMAND, file, '-o', 'out.js'], cwd };
}

function againstTypeScript(runs, cwd) {
  const typescript = JSON.stringify(createRequire(import.meta.url).resolve('typescript'));
  const script = `require(${typescript}).transpileModule(fs.readFileSync('out.js', 'utf8'), { compilerOptions: { target: 'esnext' } })`;
  const contestants = [
    compiling('ring', 'many functions', LINES, cwd),
    { command: [process.execPath, '-e', script], cwd },
  ];
  const [ours, peer] = measureInTurn(contestants, runs, cwd).map(
    ({ seconds }) => `${seconds.toFixed(2)} s`,
  );
  console.log(
    `  ${LINES} lines of Ring: ${ours}; TypeScript's transpileModule over the output: ${peer}`,
  );
}

export function benchScaling({ runs, only }, cwd) {
  printRow('scaling', `${LINES}`, 'memory', `${10 * LINES}`, 'memory', 'x time', 'x memory');
  for (const extension of Object.keys(GENERATORS).filter((each) =>
    new RegExp(only ?? '').test(each),
  )) {
    for (const shape of Object.keys(SHAPES)) {
      const contestants = [LINES, 10 * LINES].map((lines) =>
        compiling(extension, shape, lines, cwd),
      );
      const [small, large] = measureInTurn(contestants, runs, cwd);
      const cells = [small, large].flatMap(({ seconds, megabytes }) => [
        `${seconds.toFixed(2)} s`,
        formatMemory(megabytes),
      ]);
      const growth = ['seconds', 'megabytes'].map((key) => (large[key] / small[key]).toFixed(1));
      printRow(`  .${extension}, ${shape}`, ...cells, ...growth);
    }
    if (extension === 'ring') againstTypeScript(runs, cwd);
  }
}
