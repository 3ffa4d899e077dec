// A feature that a program has anywhere changes how all of it is compiled, but not what it does.
import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { readCases, runCases } from '../../conformance/runner.js';

const NEVER_RUN = {
  pir: `
.sub never_run :anon
    $P0 = getinterp
    $P1 = $P0['continuation']
    $P0.'recursion_limit'(1)
    $P1 = result_info
    $P1 = compreg 'PIR'
    errorson 8
.end
`,
  ring: `
class NeverMade
	func neverRun name
		eval(name)
		call name()
		call { name() }
		neverRun(name) = ringvm_scopescount()
	func operator name, operand
	func braceStart
	func braceEnd
	func braceExprEval value
	func braceError
`,
};

const LEFT_OUT = {
  // The limit on recursion comes a call sooner where calls go through PMCs.
  pir: ['tail-calls'],
  // One lists the classes. The other needs the types of globals, which `eval` hides.
  ring: ['language-objects', 'language-parameters'],
};

for (const [language, code] of Object.entries(NEVER_RUN)) {
  t.test(language, async (t) => {
    const folder = t.testdir();
    cpSync(join(import.meta.dirname, '../cases', language), folder, { recursive: true });
    const cases = readCases(folder).filter(
      ({ id, file }) => file.endsWith(`.${language}`) && !LEFT_OUT[language].includes(id),
    );
    t.ok(cases.length > 0, 'there are cases');
    for (const { file } of cases) appendFileSync(join(folder, file), code);
    for (const { test, fault } of await runCases(folder, cases)) t.equal(fault, undefined, test.id);
  });
}
