import { LIST_FUNCTIONS } from './lists.js';
import { STRING_FUNCTIONS } from './strings.js';
import type { BuiltInTable } from './table.js';

/** Every table, by its heading on the reference page. */
export const SUBJECTS: Record<string, BuiltInTable> = {
  Strings: STRING_FUNCTIONS,
  Lists: LIST_FUNCTIONS,
};
