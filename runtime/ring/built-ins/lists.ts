import { copyOf, type Value } from '../value.js';
import { EXPECTS_TWO, listArgument } from './arguments.js';
import type { BuiltInTable } from './table.js';

export function add(list: Value, item: Value): string {
  listArgument('add', list).push(copyOf(item));
  return '';
}

export const LIST_FUNCTIONS: BuiltInTable = {
  add: {
    run: add,
    takes: 'list: list, item: any',
    gives: 'string',
    about: 'Appends a copy of the item.',
    miscount: EXPECTS_TWO,
  },
};
