// Runs upstream suites, and compares their failures with the lists in known-failures/.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readCases, runCases } from './runner.js';
import { SUITES } from './suites.js';

const USAGE = `usage: npm run conformance -- [options] [SUITE...] OWNER/REPOSITORY=CLONE...

  --cases DIR    keep the laid-out suites in DIR, and use those that are there
  --only REGEX   only the cases whose id matches
  --tier A,B     only these tiers (default: all but vm)

With no SUITE, each suite whose clones are given is run. The suites and their repositories:
${Object.entries(SUITES)
  .map(([name, { repositories }]) => `  ${name.padEnd(5)} ${repositories.join(' ')}`)
  .join('\n')}`;

function stop(message) {
  console.error(message);
  process.exit(2);
}

function knownFailures(suite) {
  const path = new URL(`known-failures/${suite}.tsv`, import.meta.url);
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
  const rows = lines
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split('\t'));
  for (const [id, reason] of rows) if (!reason) stop(`the known failure ${id} has no reason`);
  return new Set(rows.map(([id]) => id));
}

function layOut(suite, folder, clones) {
  const { repositories, argumentsOf } = SUITES[suite];
  const missing = repositories.filter((name) => !clones.has(name));
  if (missing.length > 0) stop(`${suite} needs a clone of ${missing.join(', ')}\n\n${USAGE}`);
  const script = join(import.meta.dirname, 'suites', `${suite}.js`);
  const args = [script, ...argumentsOf(folder, clones, repositories)];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) {
    stop(`cannot lay out ${suite}`);
  }
}

/** Gives the number of surprises. */
async function runSuite(suite, folder, { only, tier }) {
  const cases = readCases(folder)
    .filter((test) => (tier ? tier.split(',').includes(test.tier) : test.tier !== 'vm'))
    .filter((test) => new RegExp(only ?? '').test(test.id));
  if (cases.length === 0) stop(`no case of ${suite} is selected`);
  const known = knownFailures(suite);
  const outcomes = await runCases(folder, cases);
  const surprises = outcomes.filter(({ test, fault }) => Boolean(fault) !== known.has(test.id));
  for (const { test, fault } of surprises) {
    console.log(
      fault ? `FAIL ${test.id}: ${fault}` : `PASS ${test.id}: it is listed as a known failure`,
    );
  }
  const scores = [...new Set(cases.map((test) => test.tier))].map((name) => {
    const inTier = outcomes.filter(({ test }) => test.tier === name);
    return `${name} ${inTier.filter(({ fault }) => !fault).length}/${inTier.length}`;
  });
  console.log(`${suite}: ${scores.join(', ')}; ${surprises.length} unexpected`);
  return surprises.length;
}

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { cases: { type: 'string' }, only: { type: 'string' }, tier: { type: 'string' } },
});
const clones = new Map(
  positionals.filter((word) => word.includes('=')).map((word) => word.split(/=(.*)/, 2)),
);
const home = resolve(options.cases ?? mkdtempSync(join(tmpdir(), 'pentaglot-suites-')));
if (!options.cases) process.on('exit', () => rmSync(home, { recursive: true, force: true }));

const isLaidOut = (suite) => existsSync(join(home, suite, 'cases.jsonl'));
const isAtHand = (suite) =>
  isLaidOut(suite) || SUITES[suite].repositories.some((name) => clones.has(name));
const named = positionals.filter((word) => !word.includes('='));
const suites = named.length > 0 ? named : Object.keys(SUITES).filter(isAtHand);
if (suites.length === 0 || !suites.every((suite) => Object.hasOwn(SUITES, suite))) stop(USAGE);

for (const suite of suites) {
  if (!isLaidOut(suite)) layOut(suite, join(home, suite), clones);
  if ((await runSuite(suite, join(home, suite), options)) > 0) process.exitCode = 1;
}
