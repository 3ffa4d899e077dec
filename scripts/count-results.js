// Reads tap's output, shows it where something failed, and ends with the counts.
import { readFileSync } from 'node:fs';

const output = readFileSync(0, 'utf8');
const summary = output.match(/^# \{ total: .*\}$/gm)?.at(-1);
const count = (name) => Number(new RegExp(`${name}: (\\d+)`).exec(summary)?.[1] ?? 0);
const failed = summary ? count('fail') : 1;
const isPassingPoint = (line) =>
  /^\s+(ok \d+|1\.\.\d+|# Subtest|$)/.test(line) && !/# SKIP/.test(line);

const shown = output.split('\n').filter((line) => line !== '' && !isPassingPoint(line));
console.log(shown.join('\n'));
console.log(
  `${count('pass')} passed, ${failed} failed${count('skip') ? `, ${count('skip')} skipped` : ''}`,
);
process.exitCode = failed > 0 ? 1 : 0;
