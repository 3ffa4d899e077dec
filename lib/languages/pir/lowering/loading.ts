// What happens when a file is loaded: its subs are installed, and those with certain flags run.
import type * as t from '@babel/types';
import { encodeText } from '../../../../runtime/host/text.js';
import * as b from '../../../emit/builders.js';
import type { Library, Sub, SubFlag, Unit } from '../ir.js';
import type { RuntimeName } from '../opcodes/opcode.js';
import { CALL_FEATURES } from '../passes/features.js';
import { subValue } from './definitions.js';
import type { ProgramContext } from './program-context.js';

function callWith(name: RuntimeName, subs: Sub[], program: ProgramContext): t.Statement[] {
  if (subs.length === 0) return [];
  return [
    b.statement(program.runtime.call(name, [b.array(subs.map((sub) => subValue(sub, program)))])),
  ];
}

/** Runs the subs that have any of some flags, each once. */
export function runFlagged(
  { subs }: Unit,
  flags: SubFlag[],
  program: ProgramContext,
): t.Statement[] {
  const flagged = subs.filter((sub) => flags.some((flag) => sub.flags.has(flag)));
  const runner = flags.includes('immediate') ? 'runImmediate' : 'runAtLoad';
  return flagged.map((sub) => b.statement(program.runtime.call(runner, [subValue(sub, program)])));
}

/** All that Parrot does when it has compiled a file. */
export function install(unit: Unit, program: ProgramContext): t.Statement[] {
  const multis = unit.subs.filter(({ multi }) => multi);
  return [
    ...callWith('installSubs', unit.subs, program),
    ...callWith('installMultiSubs', multis, program),
    ...runFlagged(unit, ['immediate'], program),
  ];
}

export function provideLibrary(library: Library, program: ProgramContext): t.Statement {
  const { runtime } = program;
  const names = b.array(library.names.map(b.string));
  if ('failure' in library) {
    return b.statement(
      runtime.call('refuseLibrary', [names, b.string(encodeText(library.failure))]),
    );
  }
  const load = [...install(library, program), ...runFlagged(library, ['load'], program)];
  return b.statement(runtime.call('provideLibrary', [names, b.arrow([], load)]));
}

export function provideCompilers({ runtime, plan }: ProgramContext): t.Statement {
  const used = CALL_FEATURES.filter((name) => plan.features[name]);
  const features = b.object(used.map((name) => b.property(name, b.boolean(true))));
  return b.statement(
    runtime.call('provideCompilers', [runtime.compiler(), runtime.whole(), features]),
  );
}
