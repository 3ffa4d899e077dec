// Runs folders of cases: each is compiled in this process, and run in one of its own.
// docs/conformance.md describes cases.jsonl.
import { spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join, parse, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { LANGUAGES, transpile, TranspileError } from 'pentaglot';
import { judge } from './judge.js';

const TIMEOUT = 20_000;
const MOST_OUTPUT = 64 << 20;

export const ENVIRONMENT = {
  ...process.env,
  // Extra certificates slow every start of Node, and no case uses the network.
  NODE_EXTRA_CA_CERTS: undefined,
  // tap turns Node's warnings off here, and a user would see them.
  NODE_OPTIONS: undefined,
};

/** The cases of cases.jsonl, and every other program that has a NAME.out beside it. */
export function readCases(folder) {
  const manifest = join(folder, 'cases.jsonl');
  const lines = existsSync(manifest) ? readFileSync(manifest, 'utf8').split('\n') : [];
  const listed = lines.filter(Boolean).map((line) => JSON.parse(line));
  const names = new Set(readdirSync(folder));
  const extensions = LANGUAGES.flatMap((language) => language.extensions);
  const plain = [...names].flatMap((file) => {
    const { name, ext } = parse(file);
    const isCase = extensions.includes(ext) && names.has(`${name}.out`);
    if (!isCase || listed.some((test) => test.file === file)) return [];
    const stdin = names.has(`${name}.in`) ? `${name}.in` : undefined;
    return [{ id: name, file, stdin, stdout: `${name}.out` }];
  });
  return [...listed, ...plain];
}

/** Compiles a case as the command would from its working folder. */
export function compileCase(test, root, options = {}) {
  const folder = resolve(root, test.cwd ?? dirname(test.file));
  const filename = relative(folder, resolve(root, test.file));
  const { values } = parseArgs({
    args: test.flags ?? [],
    options: { dialect: { type: 'string' }, I: { type: 'string', short: 'I', multiple: true } },
  });
  const previous = process.cwd();
  process.chdir(folder);
  try {
    return transpile(readFileSync(filename), {
      filename,
      dialect: values.dialect,
      includePaths: values.I,
      ...options,
    });
  } finally {
    process.chdir(previous);
  }
}

function execute(args, cwd, input) {
  return new Promise((done) => {
    const child = spawn(process.execPath, args, {
      cwd,
      env: ENVIRONMENT,
      timeout: TIMEOUT,
      killSignal: 'SIGKILL',
    });
    const text = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('latin1').on('data', (chunk) => {
        text[stream] += chunk;
        if (text[stream].length > MOST_OUTPUT) child.kill('SIGKILL');
      });
    }
    // A program need not read its input.
    child.stdin.on('error', () => undefined).end(input);
    child.on('close', (status, signal) => done({ status, signal, ...text }));
  });
}

async function attempt(test, root, folder, script) {
  try {
    writeFileSync(script, compileCase(test, root, { sourceMap: false }).code);
  } catch (error) {
    const isRefused = error instanceof TranspileError;
    const stderr = Buffer.from(`${isRefused ? error.message : error.stack}\n`).toString('latin1');
    return { isRefused, status: 1, stdout: '', stderr };
  }
  const input = test.stdin ? readFileSync(join(root, test.stdin)) : '';
  return execute([script, ...(test.args ?? [])], folder, input);
}

/** Gives each case's `{ test, fault }`. Programs write files, so each worker has a copy of the folder. */
export async function runCases(source, cases = readCases(source)) {
  const scratch = mkdtempSync(join(tmpdir(), 'pentaglot-'));
  const outcomes = cases.map((test) => ({ test }));
  const queue = [...outcomes];
  async function work(_, number) {
    const root = join(scratch, String(number));
    cpSync(source, root, { recursive: true });
    for (let outcome; (outcome = queue.shift());) {
      const { test } = outcome;
      const folder = join(root, test.cwd ?? dirname(test.file));
      const result = await attempt(test, root, folder, `${root}.mjs`);
      const fault = judge(test, result, root, folder);
      outcome.fault =
        fault && `${fault} ${result.stderr.trim().split('\n')[0].slice(0, 160)}`.trim();
    }
  }
  try {
    await Promise.all(Array.from({ length: Math.min(availableParallelism(), cases.length) }, work));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return outcomes;
}
