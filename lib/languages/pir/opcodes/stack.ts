import * as b from '../../../emit/builders.js';
import { callsWithFrame } from './control.js';
import {
  COUNT,
  type Emit,
  op,
  type Opcode,
  type RegisterType,
  type RuntimeName,
  type Traits,
} from './opcode.js';
import { REGISTER_TYPES } from './registers.js';

const NEEDS_FRAME: Traits = { needs: ['frame'] };

/** The functions that convert a `Value` to what a register holds. */
export const CONVERTERS = { I: 'asInt', N: 'asNum', S: 'asStr', P: 'asPmc' } as const;

const saveFloat: Emit = (inputs, site) =>
  callsWithFrame('save')([site.runtime.call('float', inputs)], site);

/** Takes an entry that must be of one type. */
function takes(name: RuntimeName, type: RegisterType): Emit {
  return (inputs, site) =>
    site.runtime.call(CONVERTERS[type], [callsWithFrame(name)([b.string(type), ...inputs], site)]);
}

export const STACK_OPCODES: Opcode[] = [
  ...REGISTER_TYPES.flatMap((type) => [
    op('save', type, type === 'N' ? saveFloat : callsWithFrame('save'), NEEDS_FRAME),
    op('restore', `out ${type}`, takes('restore', type), NEEDS_FRAME),
    op('lookback', `out ${type}, I`, takes('lookBack', type), NEEDS_FRAME),
  ]),
  op('savec', 'S', callsWithFrame('save'), NEEDS_FRAME),
  op('depth', 'out I', callsWithFrame('stackDepth'), { ...NEEDS_FRAME, ...COUNT }),
  op('entrytype', 'out I, I', callsWithFrame('entryType'), { ...NEEDS_FRAME, ...COUNT }),
  op('rotate_up', 'I', callsWithFrame('rotateUp'), NEEDS_FRAME),
];
