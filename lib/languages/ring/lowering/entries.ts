// The ways into a program besides its own calls: by name, while it runs or from JavaScript.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { findBuiltIn } from '../built-ins.js';
import type { Routine, Variable } from '../program.js';
import { parametersOf } from '../program.js';
import { ANY, LIST, NUMBER, STRING } from '../types.js';
import type { Unit } from './unit.js';

const LISTS_FUNCTIONS = ['functions', 'isfunction', 'addmethod'];
const LISTS_BUILT_INS = ['cfunctions', 'iscfunction'];

/** The function, behind checks for the parameters whose types inference has narrowed. */
export function entryOf(routine: Routine, unit: Unit): t.Expression {
  const parameters = parametersOf(routine);
  if (parameters.every(({ type }) => type === ANY)) return unit.id(routine);
  const check = (parameter: Variable): t.Expression => {
    const value = unit.id(parameter);
    if (parameter.type === NUMBER) return unit.runtime.call('toNumber', [value]);
    if (parameter.type !== STRING && parameter.type !== LIST) {
      return unit.narrow(value, parameter.type);
    }
    return unit.runtime.call(parameter.type === LIST ? 'listArgument' : 'stringArgument', [
      b.string(routine.name),
      value,
    ]);
  };
  return b.arrow(
    parameters.map((each) => unit.id(each)),
    b.call(unit.id(routine), parameters.map(check)),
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
export function lowerRegistrations(unit: Unit): t.Statement[] {
  const {
    runtime,
    analysis: { program, survey },
  } = unit;
  const uses = (names: string[]): boolean => names.some((name) => survey.builtIns.has(name));
  const isMain = program.top.kind === 'top';
  const calls: t.Expression[] = [];

  if (
    program.functions.size > 0 &&
    (survey.isOpen || survey.callsByName || uses(LISTS_FUNCTIONS))
  ) {
    calls.push(
      runtime.call('defineFunctions', [
        table([...program.functions].map(([name, routine]) => [name, entryOf(routine, unit)])),
      ]),
    );
  }
  if (isMain && (survey.isOpen || uses(LISTS_BUILT_INS))) {
    calls.push(runtime.call('defineBuiltIns', [runtime.call('allBuiltIns')]));
  } else if (isMain && survey.callsByName) {
    const named = [...survey.literals]
      .flatMap((name) => findBuiltIn(name) ?? [])
      .filter(({ needs }) => !needs);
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
  }
  for (const name of program.packages) calls.push(runtime.call('definePackage', [b.string(name)]));
  return calls.map(b.statement);
}
