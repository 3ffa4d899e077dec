// Runs the samples of the manual. A block marked `file=NAME` is written to a scratch project, and
// each `$` line of a `console` block must print the lines under it.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import t from 'tap';
import { ENVIRONMENT } from '../conformance/runner.js';
import { COMMAND, ROOT } from './support/processes.js';
import { installIn } from './support/typescript.js';

const pages = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((path) =>
  path.endsWith('.md'),
);

function project(t) {
  const folder = installIn(t.testdir({ bin: {} }));
  symlinkSync(COMMAND, join(folder, 'bin/transpile'));
  const PATH = [join(folder, 'bin'), join(ROOT, 'node_modules/.bin'), process.env.PATH].join(
    delimiter,
  );
  return { cwd: folder, env: { ...ENVIRONMENT, PATH }, encoding: 'utf8', input: '' };
}

for (const page of ['README.md', ...pages.map((path) => join('docs', path))]) {
  t.test(page, async (t) => {
    const text = readFileSync(join(ROOT, page), 'utf8');
    const options = project(t);
    for (const [, info, body] of text.matchAll(/^```(.*)\n([^]*?)^```$/gm)) {
      const [, file] = /file=(\S+)/.exec(info) ?? [];
      if (file) mkdirSync(dirname(join(options.cwd, file)), { recursive: true });
      if (file) writeFileSync(join(options.cwd, file), body);
      for (const [, line, output] of info === 'console'
        ? body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)
        : []) {
        t.equal(
          spawnSync('sh', ['-c', `(${line}) 2>&1`], options).stdout.trimEnd(),
          output.trimEnd(),
          line,
        );
      }
    }
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, path]) => path);
    t.same(
      links.filter((path) => !existsSync(join(ROOT, dirname(page), path))),
      [],
      'its links lead somewhere',
    );
  });
}
