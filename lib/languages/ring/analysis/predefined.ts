import { CONSTANTS } from '../../../../runtime/ring/variables.js';
import type { Place } from '../ir.js';
import type { Survey } from './survey.js';

export const OBJECT_NAMES = ['self', 'this', 'super'];
export const STREAMS = ['stdin', 'stdout', 'stderr'];
const CHANGING = ['ccatcherror', 'sysargv', 'ringoptionalfunctions'];

const PREDEFINED = new Set([...Object.keys(CONSTANTS), ...STREAMS, ...CHANGING]);

export function isPredefined(name: string): boolean {
  return PREDEFINED.has(name);
}

/** `nl`, `true` and the like are variables, but constants to a program that never assigns them. */
export function predefinedPlace(name: string, { assigned }: Survey): Place {
  if (!assigned.has(name) && STREAMS.includes(name)) return { kind: 'stream' };
  if (assigned.has(name) || CHANGING.includes(name)) return { kind: 'predefined' };
  return { kind: 'constant', value: CONSTANTS[name as keyof typeof CONSTANTS] };
}
