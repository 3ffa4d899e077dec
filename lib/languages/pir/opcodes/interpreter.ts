// The opcodes that load code, ask about the machine, or steer parts of it that are not here.
import { INFO } from '../../../../runtime/parrot/control/interpreter.js';
import { CHECKS } from '../../../../runtime/parrot/machine.js';
import * as b from '../../../emit/builders.js';
import { callsWithFrame } from './control.js';
import {
  calls,
  type Emit,
  type Literal,
  type Need,
  nothing,
  op,
  type Opcode,
  refuses,
} from './opcode.js';

const zero: Emit = () => b.number(0);

const findCompiler: Emit = (inputs, site) =>
  site.runtime.call('findCompiler', [...inputs, site.hllNamespace()]);

function switchChecks(isOn: boolean): Emit {
  return (inputs, site) => callsWithFrame('switchChecks')([...inputs, b.boolean(isOn)], site);
}

function needsOfInfo([what]: Literal[]): Need[] {
  if (what === undefined) return ['continuations', 'self'];
  if (what === INFO.continuation) return ['continuations'];
  return what === INFO.object ? ['frame', 'self'] : ['frame'];
}

function needsOfChecks([flags]: Literal[]): Need[] {
  const mayCount = flags === undefined || Number(flags) & CHECKS.resultCount;
  return mayCount ? ['frame', 'resultCounts'] : ['frame'];
}

function needsOfCompiler([language]: Literal[]): Need[] {
  return [undefined, 'PIR', 'PASM'].includes(language as string) ? ['compilers'] : [];
}

/** Declares several opcodes, given as `name signature`, that all do the same. */
function alike(emit: Emit, ...declarations: string[]): Opcode[] {
  return declarations.map((declaration) => {
    const [name, ...signature] = declaration.split(' ');
    return op(name, signature.join(' '), emit);
  });
}

export const INTERPRETER_OPCODES: Opcode[] = [
  op('load_bytecode', 'S', calls('loadBytecode')),
  op('compreg', 'out P, S', findCompiler, { needs: needsOfCompiler }),
  op('compreg', 'S, P', calls('registerCompiler')),

  op('getinterp', 'out P', calls('getInterpreter'), { needs: ['interpreter'] }),
  op('interpinfo', 'out P, I', callsWithFrame('pmcInfo'), { needs: needsOfInfo }),
  op('interpinfo', 'out S, I', calls('stringInfo')),
  op('errorson', 'I', switchChecks(true), { needs: needsOfChecks }),
  op('errorsoff', 'I', switchChecks(false), { needs: ['frame'] }),

  // JavaScript collects the garbage, and has debuggers and profilers of its own.
  ...alike(zero, 'interpinfo out I, I', 'pmcinfo out I, P, I', 'stringinfo out I, S, I'),
  ...alike(nothing, 'sweep I', 'sweepon', 'sweepoff', 'collect', 'collecton', 'collectoff'),
  ...alike(nothing, 'needs_destroy P', 'need_finalize P', 'register P', 'unregister P'),
  ...alike(nothing, 'debug I', 'bounds I', 'profile I', 'trace I', 'gc_debug I', 'check_events'),
  ...alike(nothing, 'warningson I', 'warningsoff I', 'setline I', 'setfile S', 'backtrace'),
  ...alike(
    refuses('debugging opcodes'),
    'debug_init',
    'debug_load S',
    'debug_break',
    'debug_print',
    'getline out I',
    'getfile out S',
    'trap',
  ),
  ...alike(
    refuses('native calls (NCI)'),
    'loadlib out P, S',
    'dlfunc out P, P, S, S',
    'dlvar out P, P, S',
    'new_callback out P, P, P, S',
    'enternative',
  ),
  ...alike(
    refuses('threads'),
    'runinterp P, A',
    'runinterp P, P',
    'stm_start',
    'stm_validate L',
    'stm_commit L',
    'stm_wait L',
    'stm_abort',
    'stm_depth out I',
  ),
  op('add_io_event', 'P, P, P, I', refuses('signals and events')),
];
