// The tables of runtime/ring/built-ins, in the form that the compiler wants.
import * as exported from '../../../runtime/ring/built-ins/index.js';
import { SUBJECTS } from '../../../runtime/ring/built-ins/subjects.js';
import {
  type BuiltIn,
  type Parameter,
  parametersOf,
} from '../../../runtime/ring/built-ins/table.js';
import { type Type, typeNamed } from './types.js';

export interface BuiltInFunction extends BuiltIn {
  name: string;
  /** The runtime's name for `run`. */
  exportName: keyof typeof exported;
  parameters: Parameter[];
  returns: Type;
}

/** No source can spell this. syntax/templates.ts puts it around the argument of `print`. */
export const FILL_TEMPLATE = 'fill template';

const ENTRIES = new Map<string, BuiltIn>([
  ...Object.values(SUBJECTS).flatMap((table) => Object.entries(table)),
  [FILL_TEMPLATE, exported.TEMPLATE_FILLER],
]);
const EXPORT_NAMES = new Map(
  Object.entries(exported).map(([name, value]) => [value as unknown, name]),
);
const described = new Map<string, BuiltInFunction>();

export function findBuiltIn(name: string): BuiltInFunction | undefined {
  const entry = ENTRIES.get(name);
  if (entry && !described.has(name)) {
    described.set(name, {
      ...entry,
      name,
      exportName: EXPORT_NAMES.get(entry.run) as keyof typeof exported,
      parameters: parametersOf(entry),
      returns: typeNamed(entry.gives.split('|')),
    });
  }
  return described.get(name);
}
