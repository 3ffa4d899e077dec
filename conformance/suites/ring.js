// Lays out Ring 1.25's own tests as a folder of cases, as ring.tsv classifies them.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const USAGE = `usage: ring.js GIT_DIR_OR_CLONE OUT_DIR [LIBRARY_CLONE...]

  GIT_DIR_OR_CLONE  mayouni/ringscript, which carries Ring's language/ folder
  LIBRARY_CLONE     any of ringpackages/naturallib, ringpackages/tracelib and
                    ringpackages/typehints; tests that need an absent one are left out`;

const COMMIT = 'efa8eec09bff419f0cd645c48b8f63287a7bd1c3';
const LIBRARIES = {
  naturallib: '4f8852ecdb20863261979249aae11aa842788cb6',
  tracelib: '2554b346c87c7bb5de73e3c4d12d1ccfef475032',
  typehints: '1f150e2f75b7be6b32065545a197d9942dc15f47',
};
/** Scripts here are laid out only where they are a case: no case loads the others. */
const SPARSE = /^(overflow|performance|ringo|threads)\//;
/** The folder in which upstream recorded its output. */
const RECORDED_IN = 'B:\\ring\\language\\tests\\scripts\\';

const [upstream, out, ...clones] = process.argv.slice(2);
if (!out) {
  console.error(USAGE);
  process.exit(2);
}

function git(repo, args, input) {
  return execFileSync('git', ['-C', repo, ...args], { input, maxBuffer: 1 << 28 });
}

/** Returns a map from path to content for the wanted files of one folder of a commit. */
function readTree(repo, tree, wanted = () => true) {
  const paths = git(repo, ['ls-tree', '-r', '-z', '--name-only', tree]).toString().split('\0');
  const chosen = paths.filter((path) => path && wanted(path));
  const batch = git(
    repo,
    ['cat-file', '--batch'],
    chosen.map((path) => `${tree}/${path}\n`).join(''),
  );
  const files = new Map();
  let at = 0;
  for (const path of chosen) {
    const start = batch.indexOf('\n', at) + 1;
    const size = Number(batch.toString('latin1', at, start).split(' ')[2]);
    if (Number.isNaN(size)) throw new Error(`${repo} lacks ${path}`);
    files.set(path, batch.subarray(start, start + size));
    at = start + size + 1;
  }
  return files;
}

function put(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content);
}

/** Puts a library where `load` finds it with no Ring installation; false where no clone has it. */
function layLibrary(name) {
  const commit = LIBRARIES[name];
  const clone = clones.find(
    (path) => spawnSync('git', ['-C', path, 'cat-file', '-e', commit]).status === 0,
  );
  if (!clone) return false;
  const files = readTree(clone, `${commit}:libraries/${name}`, (path) =>
    /^(?!tests\/).*\.ring$/.test(path),
  );
  const flatten = (text) => text.replace(/(\.\.\/libraries\/naturallib\/)?syntax\//g, '');
  for (const [path, content] of files) put(`scripts/${flatten(path)}`, flatten(content.toString()));
  // A loaded file's own loads start from its folder.
  if (name === 'naturallib') {
    put('scripts/naturallib/naturallib.ring', 'load "../naturallib.ring"\n');
  }
  return true;
}

/** A pattern for output that holds a timing verdict or an absolute path; undefined for any other. */
function loosen(name, expected) {
  const escape = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  if (name.startsWith('performance/')) return escape(expected).replaceAll('Fast', '(Fast|Slow)');
  if (!expected.includes(RECORDED_IN)) return undefined;
  return expected
    .split(RECORDED_IN)
    .map((part) => escape(part.replaceAll('\\', '/')))
    .join('.*');
}

const manifest = readFileSync(new URL('ring.tsv', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => line.split('\t'))
  .map(([name, tier, exit, needs]) => ({ name, tier, exit, needs }));

const tests = `${COMMIT}:language/tests`;
const commands = git(upstream, ['show', `${tests}/tests.ring`])
  .toString()
  .matchAll(/"ring (\S+)\.ring(?: < (\S+))?"/g);
const inputs = new Map([...commands].map(([, name, input]) => [name, input]));
if (manifest.length !== inputs.size || manifest.some(({ name }) => !inputs.has(name))) {
  throw new Error('ring.tsv and tests.ring do not list the same tests');
}

const present = new Set(['-', ...Object.keys(LIBRARIES).filter(layLibrary)]);
const included = manifest.filter(({ tier }) => tier !== 'excluded');
const rows = included.filter(({ needs }) => present.has(needs));
const programs = new Set(rows.map(({ name }) => `${name}.ring`));
const scripts = readTree(
  upstream,
  `${tests}/scripts`,
  (path) => programs.has(path) || !SPARSE.test(path),
);
for (const [path, content] of scripts) put(`scripts/${path}`, content);

const correct = readTree(upstream, `${tests}/correct`);
const cases = rows.map(({ name, tier, exit }) => {
  const test = { id: `ring/${name}`, tier, file: `scripts/${name}.ring`, cwd: 'scripts' };
  const expected = correct
    .get(`${name.replaceAll('/', '_')}.txt`)
    .toString('latin1')
    .replaceAll('\r\n', '\n');
  if (exit === 'reject') {
    return { ...test, reject: `\\b${expected.match(/Error \((\w+)\)/)[1]}\\b` };
  }
  if (inputs.get(name)) test.stdin = `scripts/${inputs.get(name)}`;
  if (exit !== '0') test.exit = Number(exit);
  const pattern = loosen(name, expected);
  if (pattern) return { ...test, regex: { source: `^${pattern}$`, flags: '' } };
  put(`expected/${name}.out`, Buffer.from(expected, 'latin1'));
  return { ...test, stdout: `expected/${name}.out` };
});
put('cases.jsonl', cases.map((test) => `${JSON.stringify(test)}\n`).join(''));
console.log(
  `${cases.length} cases; ${included.length - rows.length} left out for want of a library clone`,
);
