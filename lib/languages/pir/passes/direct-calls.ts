// Decides which calls are plain JavaScript calls, and what a sub's function returns.
import { isPlain, knownCallee, typeOf } from '../instructions.js';
import type { Call, Instruction, Operand, Passed, Sub, Target } from '../ir.js';

/** A direct call has an argument for each, even for those that the source leaves out. */
const MOST_PARAMETERS = 32;
/** Each sub that ends by calling another repeats that one's shape. */
const MOST_RESULTS = 32;

export function hasFlags({ kind, name }: Target): boolean {
  return kind !== undefined || name !== undefined;
}

export function isCoroutine({ code }: Sub): boolean {
  return code.some(({ kind }) => kind === 'yield');
}

/**
 * One operand for each parameter, or undefined for one that is left out. There is no such list
 * where the matching has to wait until the program runs, or fails.
 */
export function matchArguments(
  args: Passed[],
  params: Target[],
): (Operand | undefined)[] | undefined {
  if (args.some(({ flat }) => flat) || params.some(({ kind }) => kind?.startsWith('slurpy'))) {
    return undefined;
  }
  if (params.length === 0) return [];
  const firstNamed = args.findIndex(({ name }) => name);
  const positional = firstNamed < 0 ? [...args] : args.slice(0, firstNamed);
  const named = args.slice(positional.length);
  const takeNamed = (wanted: string | undefined): Passed | undefined => {
    const index = named.findIndex(({ name }) => name?.kind === 'string' && name.text === wanted);
    return index < 0 ? undefined : named.splice(index, 1)[0];
  };

  const matched: (Operand | undefined)[] = [];
  for (const { kind, name } of params) {
    if (kind === 'flag') matched.push({ kind: 'int', value: matched.at(-1) ? 1 : 0 });
    else matched.push((positional.shift() ?? takeNamed(name))?.value);
    if (!kind && !matched.at(-1)) return undefined;
  }
  return positional.length + named.length === 0 ? matched : undefined;
}

/** The sub whose function a call could go straight to. */
export function matchingCallee(instruction: Instruction): Sub | undefined {
  const sub = knownCallee(instruction);
  const { args } = instruction as Call;
  if (!sub || sub.outer || sub.params.length > MOST_PARAMETERS) return undefined;
  if (sub.refusesArguments && args.length > 0) return undefined;
  return matchArguments(args, sub.params) && sub;
}

/** The types of the values of a return, as a string such as `IN`, unless they are many or have flags. */
export function shapeOf(values: Passed[]): string | undefined {
  if (values.length > MOST_RESULTS || !values.every(isPlain)) return undefined;
  return values.map(({ value }) => typeOf(value)).join('');
}
