import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const STACK_TRACE = /^\s+at .*(node:internal|\.[cm]?[jt]s:\d+)/m;

const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

function firstDifference(actual, expected) {
  const [got, wanted] = [actual.split('\n'), expected.split('\n')];
  let line = 0;
  while (got[line] === wanted[line]) line++;
  const quote = (text) => (text === undefined ? 'nothing' : JSON.stringify(text.slice(0, 100)));
  return `output line ${line + 1} is ${quote(got[line])}, not ${quote(wanted[line])}`;
}

function judgeOutput(test, output, root) {
  if (test.regex && !new RegExp(test.regex.source, test.regex.flags).test(output)) {
    return `the output lacks /${test.regex.source.slice(0, 200)}/`;
  }
  if (test.sha256 && digest(Buffer.from(output, 'latin1')) !== test.sha256) {
    return 'the output has another digest';
  }
  if (test.regex || test.sha256) return undefined;
  const expected = readFileSync(join(root, test.stdout), 'latin1');
  return output === expected ? undefined : firstDifference(output, expected);
}

function judgeFiles(test, folder) {
  for (const [name, sha256] of Object.entries(test.files ?? {})) {
    const path = join(folder, name);
    if (!existsSync(path)) return `it did not write ${name}`;
    if (digest(readFileSync(path)) !== sha256) return `${name} has another digest`;
  }
  return undefined;
}

function judgeEnding({ exit = 0, stderr }, result) {
  const isRight =
    exit === 'any' || (exit === 'nonzero' ? result.status !== 0 : result.status === exit);
  if (!isRight) return `the exit status is ${result.status}, not ${exit}`;
  return stderr && !new RegExp(stderr).test(result.stderr)
    ? `the errors lack /${stderr}/`
    : undefined;
}

/** Says why a case's result is wrong; undefined where it is right. */
export function judge(test, result, root, folder) {
  if (result.signal) return `it was ended by ${result.signal}`;
  if (STACK_TRACE.test(result.stderr)) return 'it showed a JavaScript stack trace';
  if (test.reject !== undefined) {
    if (!result.isRefused) return 'it compiled, and should not have';
    return new RegExp(test.reject).test(result.stderr)
      ? undefined
      : `the refusal lacks /${test.reject}/`;
  }
  if (result.isRefused && !test.merge) return 'it did not compile';
  const output = test.merge ? result.stdout + result.stderr : result.stdout;
  return judgeOutput(test, output, root) ?? judgeFiles(test, folder) ?? judgeEnding(test, result);
}
