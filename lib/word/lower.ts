// The back end of every word language: from the IR to the body of a module.
import type * as t from '@babel/types';
import * as b from '../emit/builders.js';
import { Names } from '../emit/names.js';
import type { Export, LoweredProgram, Output } from '../emit/program.js';
import * as types from '../emit/type-builders.js';
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { workAt } from '../source/progress.js';
import { flatMap } from '../structures/collections.js';
import type * as ir from './ir.js';
import { Frame, ProgramContext } from './lowering/context.js';
import { lowerDeclaration } from './lowering/declarations.js';
import { declareFunctionValues, nameDispatchers } from './lowering/function-values.js';
import { declareAccessors, staticName } from './lowering/memory.js';
import { nameAddress, nameDeclared, nameValue, valueOf } from './lowering/names.js';
import { lowerRoutine } from './lowering/routines.js';
import { needsRelay } from './passes/relays.js';
import { sinkDeclarations } from './passes/sink-declarations.js';
import { assignStackSlots } from './passes/stack-slots.js';
import { Usage } from './passes/usage.js';

/** Even without recursion, a chain of this many functions could exhaust Node's main thread. */
const MANY_ROUTINES = 2000;

function nameTopLevel({ declarations }: ir.WordProgram, program: ProgramContext): void {
  const { names, usage } = program;
  for (const each of declarations) {
    if (each.kind === 'routine') nameValue(each, names);
    else nameDeclared(each.declared, names);
  }
  for (const each of declarations) {
    if (each.kind === 'routine' && needsRelay(each, usage)) {
      program.relays.set(each, names.declare(`${each.name}$`));
    }
  }
  for (const routine of usage.functionValues) {
    nameAddress(routine, names, `${routine.name}_at`);
  }
  nameDispatchers(program);
  for (const data of usage.statics) nameAddress(data, names, staticName(data));
}

function lowerTopLevel(
  source: ir.WordProgram,
  program: ProgramContext,
  { report }: Compilation,
): t.Statement[] {
  const context = { program, frame: new Frame(source.main, false), names: program.names };
  const { addressing } = source.machine;
  const limit = addressing === 'byte' ? LIMITS.staticBytes : LIMITS.staticWords;
  return flatMap(source.declarations, (each) => {
    workAt(each.pos);
    const lowered =
      each.kind === 'routine'
        ? lowerRoutine(each, each !== source.main, program)
        : lowerDeclaration(each, context).map((statement) => b.at(each.pos, statement));
    if (program.staticSize > limit) {
      report.fatal(
        each.pos,
        `the program's static memory exceeds the limit of ${limit} ${addressing}s`,
      );
    }
    return [...program.pendingStatics.splice(0), ...lowered];
  });
}

function declareMemory(program: ProgramContext): t.Statement[] {
  const { runtime, machine, usage } = program;
  const isBytes = machine.addressing === 'byte';
  const sharing = usage.intrinsics.has('trapBreak') ? [b.boolean(true)] : [];
  const created = isBytes
    ? b.construct(runtime.use('ByteMemory'), [b.number(program.staticSize), ...sharing])
    : b.construct(runtime.use('WordMemory'));
  return [b.constant(program.facility('memory'), created), ...declareAccessors(program)];
}

function signatureOf(routine: ir.Routine, program: ProgramContext): t.TSType {
  const argument = program.uses('memory') ? program.runtime.type('WordArgument') : types.number;
  const names = new Names();
  const parameters: (t.Identifier | t.RestElement)[] = routine.parameters.map(({ name }) =>
    b.id(names.declare(name), argument),
  );
  if (program.usage.of(routine).hasArgumentsInMemory) {
    parameters.push(b.rest(names.declare('rest'), types.arrayOf(argument)));
  }
  return types.functionType(parameters, types.number);
}

function exportOf(routine: ir.Routine, program: ProgramContext): Export {
  const args = [valueOf(routine), b.number(routine.parameters.length)];
  if (program.uses('memory')) args.push(program.facility('memory'));
  if (program.usage.of(routine).hasArgumentsInMemory) args.push(b.boolean(true));
  const value = program.runtime.call('exportFunction', args);
  return { name: routine.name, value, type: () => signatureOf(routine, program) };
}

export function lowerWordProgram(
  source: ir.WordProgram,
  output: Output<ir.WordRuntime>,
  compilation: Compilation,
): LoweredProgram {
  const routines = source.declarations.filter((each) => each.kind === 'routine');
  for (const routine of routines) {
    workAt(routine.pos);
    assignStackSlots(routine);
    sinkDeclarations(routine);
  }
  const usage = new Usage(source, compilation);
  const program = new ProgramContext(source.machine, usage, output);
  const { runtime } = program;

  nameTopLevel(source, program);
  const declarations = lowerTopLevel(source, program, compilation);
  const hasMemory = program.uses('memory');
  const body = [
    ...(hasMemory ? declareMemory(program) : []),
    ...(program.uses('sharedStack')
      ? [b.constant(program.facility('sharedStack'), runtime.call('leafStack'))]
      : []),
    ...declareFunctionValues(program),
    ...declarations,
  ];
  const exports = routines
    .filter(({ isExported }) => isExported)
    .map((each) => exportOf(each, program));
  const hasHelpers = hasMemory && exports.length > 0;
  program.nameFacilities();

  const initialize = source.initializers.map((routine) => b.statement(b.call(valueOf(routine))));
  return {
    body,
    hooks: {
      main: valueOf(source.main),
      setUp: initialize.length > 0 ? b.arrow([], initialize) : undefined,
      explain:
        hasMemory && source.machine.addressing === 'byte'
          ? runtime.use('explainWildAddress')
          : undefined,
      memory: hasHelpers ? runtime.call('memoryHelpers', [program.facility('memory')]) : undefined,
    },
    memoryType: hasHelpers ? runtime.type('MemoryHelpers') : undefined,
    exports,
    tuning: 'recordTypesEarly',
    needsThread:
      routines.length > MANY_ROUTINES || usage.intrinsics.has('trapBreak') || usage.isRecursive(),
  };
}
