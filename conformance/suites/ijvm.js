// Lays out the IJVM assembly programs named in ijvm.tsv as a folder of cases.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function stop(message) {
  console.error(message);
  process.exit(2);
}

const beside = (name) => new URL(name, import.meta.url);
const rows = readFileSync(beside('ijvm.tsv'), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => line.split('\t'));
const [out, ...pairs] = process.argv.slice(2);
const gitDirs = new Map(pairs.map((pair) => pair.split(/=(.*)/, 2)));
const repos = [...new Set(rows.map((row) => row[1]))];
if (!repos.every((repo) => gitDirs.get(repo))) {
  stop(`usage: ijvm.js OUT_DIR ${repos.map((repo) => `${repo}=GIT_DIR`).join(' ')}`);
}

function show(repo, commit, path) {
  try {
    return execFileSync('git', ['-C', gitDirs.get(repo), 'show', `${commit}:${path}`], {
      stdio: 'pipe',
    });
  } catch {
    stop(`cannot read ${path} at ${commit} of ${repo} from ${gitDirs.get(repo)}`);
  }
}

mkdirSync(out, { recursive: true });
const cases = rows.map(([name, repo, commit, path, input]) => {
  const test = { id: `ijvm/${name}`, tier: 'ijvm', file: `${name}.jas`, stdout: `${name}.out` };
  writeFileSync(join(out, test.file), show(repo, commit, path));
  copyFileSync(beside(`ijvm-expected/${test.stdout}`), join(out, test.stdout));
  if (input !== '-') {
    test.stdin = `${name}.in`;
    writeFileSync(
      join(out, test.stdin),
      input.startsWith('"') ? JSON.parse(input) : show(repo, commit, input),
    );
  }
  return `${JSON.stringify(test)}\n`;
});
writeFileSync(join(out, 'cases.jsonl'), cases.join(''));
console.log(`${cases.length} cases in ${out}`);
