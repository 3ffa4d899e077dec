// Ways to compile and run programs in tests.
import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as pentaglot from 'pentaglot';
import { runCases } from '../../conformance/runner.js';

// tap's loader copies and records each module that it meets, unless that is a file in `.tap`.
const MODULES = join(import.meta.dirname, '../../.tap/modules');

export async function importCode(code) {
  // Equal URLs would give one module, and with it one shared instance.
  const path = join(MODULES, `${randomUUID()}.mjs`);
  mkdirSync(MODULES, { recursive: true });
  writeFileSync(path, code);
  try {
    return await import(pathToFileURL(path));
  } finally {
    rmSync(path);
  }
}

/** Compiles a source as the file `filename`, and imports it. */
export function load(filename, source, options = {}) {
  return importCode(pentaglot.transpile(source, { filename, ...options }).code);
}

export async function run(filename, source, runOptions = {}) {
  const module = await load(filename, source);
  return module.default.run(runOptions);
}

/** A PIR program of these lines. */
export const inMain = (...lines) => `.sub main\n${lines.join('\n')}\n.end\n`;

/** What some PIR instructions write as a main sub, to both streams. */
export async function outputOfPir(instructions, runOptions = {}) {
  const { stdout, stderr } = await run('main.pir', inMain(...instructions), runOptions);
  return stdout + stderr;
}

/** Compiles a source into the test's folder, and gives the path for Node to run. */
export function script(t, filename, source) {
  return join(
    t.testdir({ 'prog.mjs': pentaglot.transpile(source, { filename }).code }),
    'prog.mjs',
  );
}

const withPlace = ({ line, column, message }) => `${line}:${column} ${message}`;

function refusalOf(filename, source, options = {}, library = pentaglot) {
  try {
    library.transpile(source, { filename, ...options });
    return undefined;
  } catch (error) {
    if (!(error instanceof library.TranspileError)) throw error;
    return error;
  }
}

/** Each error as `line:column message`; none where the program compiles. */
export function errorsOf(filename, source, options, library) {
  return refusalOf(filename, source, options, library)?.diagnostics.map(withPlace) ?? [];
}

/** Each warning of a program that is refused, as `line:column message`. */
export function warningsOfRefusal(filename, source) {
  const refusal = refusalOf(filename, source);
  if (!refusal) throw new Error(`${filename} compiles`);
  return refusal.warnings.map(withPlace);
}

/** Each warning as `line:column message`. */
export function warningsOf(filename, source) {
  return pentaglot.transpile(source, { filename }).warnings.map(withPlace);
}

/** The source, and under it the program's own part of the output, for a snapshot. */
export function sideBySide(filename, source, options = {}) {
  const { code } = pentaglot.transpile(source, { filename, runtime: 'import', ...options });
  const program = code.slice(
    code.indexOf('function createInstance'),
    code.indexOf('\nconst program'),
  );
  return `${source.trim()}\n\n${'-'.repeat(60)}\n\n${program}`;
}

/** One assertion for each program in a folder of test/cases. */
export async function testCases(t, name) {
  const outcomes = await runCases(join(import.meta.dirname, '../cases', name));
  t.ok(outcomes.length > 0, `${name} has cases`);
  for (const { test, fault } of outcomes) t.equal(fault, undefined, test.id);
}
