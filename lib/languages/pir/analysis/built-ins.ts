// Parrot's built-ins: methods that can be written as opcodes, and some also as calls by name.
import { isPlain } from '../instructions.js';
import type { Call, Instruction, Label, Op, Register } from '../ir.js';
import type { Scope } from './scope.js';
import { applyOpcode, findVariant, makeOp } from './variants.js';

const CALLABLE_OPCODES = new Set(
  `acos asec asin atan atan2 cos cosh exp index is_integer ln log10 log2 lower open puts reverse say
  sec sech sin sinh sqrt tan tanh trans`.split(/\s+/),
);

/** Whether Parrot makes a call of it. `index`, `open` and the functions of an N are true opcodes. */
export function isCallInParrot({ opcode: { name }, outputs }: Op): boolean {
  const isTrueOpcode = name === 'index' || name === 'open' || outputs[0]?.type === 'N';
  return CALLABLE_OPCODES.has(name) && !isTrueOpcode;
}

export function asMethodCall({ pos, opcode, inputs, outputs }: Op): Call | undefined {
  if (!opcode.isMethod) return undefined;
  return {
    kind: 'call',
    pos,
    callee: { kind: 'method', invocant: inputs[0], name: { kind: 'string', text: opcode.name } },
    args: inputs.map((value) => ({ value })),
    results: outputs.map((register) => ({ register })),
    isTail: false,
  };
}

function asOpcode({ pos, callee, args, results, isTail }: Call): Op | undefined {
  if (callee.kind !== 'name' || isTail || !CALLABLE_OPCODES.has(callee.name)) return undefined;
  if (!args.every(isPlain)) return undefined;
  const operands = [...results.map(({ register }) => register), ...args.map(({ value }) => value)];
  const opcode = findVariant(callee.name, operands);
  const op = opcode && applyOpcode(opcode, operands, pos);
  return op?.outputs.length === results.length ? op : undefined;
}

function hasSubInReach(name: string, { file, settings: { namespace } }: Scope): boolean {
  return [namespace, namespace.slice(0, 1)].some((place) => file.subIn(place, name));
}

/** A call of a built-in's name runs the built-in only if nothing else has that name by then. */
export function withBuiltInFallback(call: Call, scope: Scope): Instruction[] {
  const op = asOpcode(call);
  if (!op || hasSubInReach(op.opcode.name, scope)) return [call];
  const { pos } = call;
  const { name } = op.opcode;
  const found: Register = { kind: 'register', type: 'P', name: `${name}Sub`, pos };
  const builtIn: Label = { kind: 'label', name: 'builtIn' };
  const done: Label = { kind: 'label', name: 'called' };
  return [
    makeOp('find_name', [found, { kind: 'string', text: name }], pos),
    makeOp('if_null', [found, builtIn], pos),
    call,
    { kind: 'goto', pos, target: done },
    builtIn,
    asMethodCall(op) ?? op,
    done,
  ];
}
