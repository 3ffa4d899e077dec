// What the smallest program costs: to compile, to start, and in size.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { transpile } from 'pentaglot';
import { COMMAND, measureInTurn, printRow } from './measure.js';

const ONE_LINERS = {
  'one.ruri': 'main { out "hello"; }\n',
  'one.t': 'do t.write(1, "hello", 5); end\n',
  'one.cl': 'MAIN { OUTS "hello" }\n',
  'one.ring': 'see "hello"\n',
  'one.pir': '.sub main :main\n  print "hello"\n.end\n',
};

/** These runs are short and noisy, so they can and must be many. */
const MORE_RUNS = 15;

export function benchStart({ runs }, cwd) {
  printRow('start', 'bare node', 'compile', 'x bare', 'run', 'x bare', 'min+gzip');
  writeFileSync(join(cwd, 'bare.js'), '');
  for (const [filename, source] of Object.entries(ONE_LINERS)) {
    const { code } = transpile(source, { filename });
    writeFileSync(join(cwd, filename), source);
    writeFileSync(join(cwd, 'one.js'), code);
    const contestants = [
      { command: [process.execPath, 'bare.js'], cwd },
      {
        command: [process.execPath, COMMAND, filename],
        cwd,
        expected: (stdout) => String(stdout) === code,
      },
      {
        command: [process.execPath, 'one.js'],
        cwd,
        expected: (stdout) => String(stdout) === 'hello',
      },
    ];
    const [bare, ...ours] = measureInTurn(contestants, MORE_RUNS * runs, cwd).map(
      ({ seconds }) => seconds,
    );
    const milliseconds = (seconds) => `${(1000 * seconds).toFixed(0)} ms`;
    const size = gzipSync(transformSync(code, { minify: true, format: 'esm' }).code).length;
    const cells = ours.flatMap((seconds) => [milliseconds(seconds), (seconds / bare).toFixed(2)]);
    printRow(`  ${filename}`, milliseconds(bare), ...cells, `${(size / 1024).toFixed(1)} KB`);
  }
}
