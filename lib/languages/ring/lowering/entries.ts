// The ways into a program besides its own calls: by name, while it runs or from JavaScript.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { encodeText } from '../../../source/bytes.js';
import { builtInsCalledByName } from '../analysis/survey.js';
import { parametersOf, type Routine, type Variable } from '../ir.js';
import { ANY, LIST, NUMBER, STRING } from '../types.js';
import type { ProgramContext } from './program-context.js';

const LISTS_FUNCTIONS = ['functions', 'isfunction', 'addmethod'];
const LISTS_BUILT_INS = ['cfunctions', 'iscfunction'];

/** The function, behind checks for the parameters whose types inference has narrowed. */
export function entryOf(routine: Routine, program: ProgramContext): t.Expression {
  const parameters = parametersOf(routine);
  if (parameters.every(({ type }) => type === ANY)) return program.id(routine);
  const check = (parameter: Variable): t.Expression => {
    const value = program.id(parameter);
    if (parameter.type === NUMBER) return program.runtime.call('toNumber', [value]);
    if (parameter.type !== STRING && parameter.type !== LIST) {
      return program.narrow(value, parameter.type);
    }
    return program.runtime.call(parameter.type === LIST ? 'listArgument' : 'stringArgument', [
      b.string(routine.name),
      value,
    ]);
  };
  return b.arrow(
    parameters.map((each) => program.id(each)),
    b.call(program.id(routine), parameters.map(check)),
  );
}

function table(entries: [name: string, value: t.Expression][]): t.Expression {
  return b.object(
    entries.map(([name, value]) =>
      /^\w+$/.test(name)
        ? b.property(name, value)
        : { ...b.property(name, value), key: b.string(name) },
    ),
  );
}

/** Tells the runtime of whatever the program may look up by name. */
export function lowerRegistrations(program: ProgramContext): t.Statement[] {
  const { runtime, analysis } = program;
  const { top, functions, packages, loadedPaths, survey } = analysis;
  const uses = (names: string[]): boolean => names.some((name) => survey.builtIns.has(name));
  const isMain = top.kind === 'top';
  const calls: t.Expression[] = [];

  if (functions.size > 0 && (survey.isOpen || survey.callsByName || uses(LISTS_FUNCTIONS))) {
    calls.push(
      runtime.call('defineFunctions', [
        table([...functions].map(([name, routine]) => [name, entryOf(routine, program)])),
      ]),
    );
  }
  if (isMain && (survey.isOpen || uses(LISTS_BUILT_INS))) {
    calls.push(runtime.call('defineBuiltIns', [runtime.call('allBuiltIns')]));
  } else if (isMain) {
    const named = builtInsCalledByName(survey);
    if (named.length > 0) {
      calls.push(
        runtime.call('defineBuiltIns', [
          table(named.map(({ name, exportName }) => [name, runtime.use(exportName)])),
        ]),
      );
    }
  }
  if (isMain && survey.isOpen) {
    calls.push(runtime.call('linkCompiler', [runtime.compiler(), runtime.whole()]));
    const paths = [...loadedPaths].map((path) => b.string(encodeText(path)));
    if (paths.length > 0) calls.push(runtime.call('markLoaded', [b.array(paths)]));
  }
  for (const name of packages) calls.push(runtime.call('definePackage', [b.string(name)]));
  return calls.map(b.statement);
}
