import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENVIRONMENT } from '../conformance/runner.js';

export const COMMAND = join(import.meta.dirname, '../bin/transpile.js');

const GNU_TIME = '/usr/bin/time';
const canMeasureMemory =
  existsSync(GNU_TIME) && spawnSync(GNU_TIME, ['-f', '%M', 'true']).status === 0;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

function runOnce({ command, cwd, expected, refusal }, scratch) {
  const report = join(scratch, 'memory.txt');
  const [program, ...args] = canMeasureMemory
    ? [GNU_TIME, '-q', '-f', '%M', '-o', report, ...command]
    : command;
  const start = performance.now();
  const result = spawnSync(program, args, { cwd, env: ENVIRONMENT, maxBuffer: 1 << 30, input: '' });
  const seconds = (performance.now() - start) / 1000;
  if (refusal ? !refusal.test(result.stderr) : result.status !== 0) {
    throw new Error(`${command.join(' ')} failed: ${result.error ?? result.stderr}`);
  }
  if (expected && !expected(result.stdout)) {
    throw new Error(`${command.join(' ')} printed something else`);
  }
  return {
    seconds,
    megabytes: canMeasureMemory ? Number(readFileSync(report, 'utf8')) / 1024 : NaN,
  };
}

/** Runs whole processes in turn, so that noise falls on all alike. Gives each one's medians. */
export function measureInTurn(contestants, runs, scratch) {
  const samples = contestants.map(() => []);
  for (let run = 0; run < runs; run++) {
    contestants.forEach((contestant, index) => samples[index].push(runOnce(contestant, scratch)));
  }
  return samples.map((each) => ({
    seconds: median(each.map(({ seconds }) => seconds)),
    megabytes: median(each.map(({ megabytes }) => megabytes)),
  }));
}

export function printRow(name, ...cells) {
  console.log(name.padEnd(26) + cells.map((cell) => String(cell).padStart(11)).join(''));
}

export function formatMemory(megabytes) {
  return Number.isNaN(megabytes) ? '-' : `${megabytes.toFixed(0)} MB`;
}
