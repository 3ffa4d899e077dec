// Lays out the tests and self-hosting compilers of three T3X releases as a folder of cases
//. Needs git. t3x.tsv says which programs run, and what they must print.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const REPOS = {
  book: ['kafka64/t3x9', '2506e29004d10a00b440b035ec36e65dcfda80c5'],
  r4: ['qeedquan/got3x9', '80e9d338d8b753b8a7b241afb63bb7a3733902a2'],
  zero: ['rsenna/t3x0', '1ce1f73c1986e993b3da4a8a529ec0f02af141f1'],
};
const here = dirname(fileURLToPath(import.meta.url));
const [out, ...pairs] = process.argv.slice(2);
const gitDirs = Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/)));
const names = Object.values(REPOS).map(([name]) => name);
if (!out || names.some((name) => !gitDirs[name])) {
  console.error(`usage: t3x.js OUT_DIR ${names.map((name) => `${name}=GIT_DIR`).join(' ')}`);
  process.exit(2);
}

/** Reads `repo:path` from the pinned commit, or a bare name from t3x-expected. */
function read(source) {
  const [repo, path] = source.split(':');
  if (!path) return readFileSync(join(here, 't3x-expected', source));
  const [name, commit] = REPOS[repo];
  return execFileSync('git', ['-C', gitDirs[name], 'show', `${commit}:${path}`]);
}

function place(path, bytes) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), bytes);
  return path;
}

const words = (cell) => (cell === '-' ? [] : cell.split(' '));

function layOut([id, flags, program, beside, args, stdin, stdout, written, exit]) {
  const test = {
    id,
    tier: dirname(id),
    file: place(`${id}/${basename(program.replace(':', '/'))}`, read(program)),
  };
  for (const [name, source] of words(beside).map((word) => word.split('='))) {
    place(`${id}/${name}`, read(source));
  }
  if (flags !== '-') test.flags = words(flags);
  if (args !== '-') test.args = words(args);
  if (stdin !== '-') test.stdin = place(`${id}.in`, read(stdin));
  if (stdout.startsWith('/')) {
    const [, source, sha256] = stdout.match(/^\/(.*)\/ sha256=(\w+)$/);
    Object.assign(test, { regex: { source, flags: '' }, sha256 });
  } else {
    test.stdout = place(`${id}.out`, stdout === '-' ? '' : read(stdout));
  }
  for (const [name, source] of words(written).map((word) => word.split('='))) {
    test.files = { ...test.files, [name]: createHash('sha256').update(read(source)).digest('hex') };
  }
  if (exit !== '0') Object.assign(test, { exit: Number(exit), merge: true });
  return test;
}

const rows = readFileSync(join(here, 't3x.tsv'), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'));
const tests = rows.map((row) => layOut(row.split('\t')));
place('cases.jsonl', tests.map((test) => `${JSON.stringify(test)}\n`).join(''));
console.log(`${tests.length} cases in ${out}`);
