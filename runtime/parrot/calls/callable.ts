import type { Pmc } from '../pmc/pmc.js';
import { lineageOf } from '../pmc/type.js';

const CALLABLE_TYPES = ['Sub', 'MultiSub', 'NCI', 'Continuation'];

export function isCallable({ type }: Pmc): boolean {
  return lineageOf(type).some(({ name }) => CALLABLE_TYPES.includes(name));
}
