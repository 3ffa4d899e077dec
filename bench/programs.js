// Times each benchmark program against its peer.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { judge } from '../conformance/judge.js';
import { compileCase, readCases } from '../conformance/runner.js';
import { formatMemory, geometricMean, measureInTurn, printRow } from './measure.js';

/** The environment variable that names each language's own implementation, with its flags. */
const REFERENCES = { ring: 'RING', pir: 'PARROT' };

function peerCommand(language, folder, file, scratch) {
  const reference = process.env[REFERENCES[language]];
  if (reference) return [...reference.split(' '), file];
  const twin = join(folder, `${parse(file).name}.c`);
  if (!existsSync(twin)) return undefined;
  const executable = join(scratch, 'twin');
  execFileSync('gcc', ['-O2', '-fwrapv', '-o', executable, twin]);
  return [executable];
}

export function benchPrograms(language, { only, runs }, scratch) {
  const cwd = join(import.meta.dirname, language);
  const isAgainstC = !(language in REFERENCES);
  const script = join(scratch, 'program.mjs');
  const ratios = [];
  printRow(language, 'ours', 'memory', 'peer', 'memory', isAgainstC ? 'ours/C' : 'speed-up');
  for (const test of readCases(cwd).filter(({ file }) => new RegExp(only ?? '').test(file))) {
    writeFileSync(script, compileCase(test, cwd).code);
    const expected = (stdout) =>
      !judge(test, { status: 0, stdout: stdout.toString('latin1'), stderr: '' }, cwd, cwd);
    const commands = [
      [process.execPath, script],
      peerCommand(language, cwd, test.file, scratch),
    ].filter(Boolean);
    const results = measureInTurn(
      commands.map((command) => ({ command, cwd, expected })),
      runs,
      scratch,
    );
    const cells = results.flatMap(({ seconds, megabytes }) => [
      `${seconds.toFixed(3)} s`,
      formatMemory(megabytes),
    ]);
    const [ours, peer] = results;
    if (peer) ratios.push(isAgainstC ? ours.seconds / peer.seconds : peer.seconds / ours.seconds);
    printRow(`  ${test.file}`, ...cells, peer ? ratios.at(-1).toFixed(2) : '');
  }
  if (ratios.length > 0) {
    printRow('  geometric mean', '', '', '', '', geometricMean(ratios).toFixed(2));
  } else if (!isAgainstC) console.log(`  no peer: set ${REFERENCES[language]} to its command`);
}
