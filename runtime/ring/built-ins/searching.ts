// Searching and sorting: by the items themselves, by a column of rows, or by an attribute.
import { messageOf } from '../errors.js';
import { lowerCase } from '../letter-case.js';
import { List } from '../list.js';
import { attributeOf, RingObject } from '../object.js';
import type { Value } from '../value.js';
import { BAD_TYPE, complain, listArgument, numberArgument, stringArgument } from './arguments.js';
import { quicksort } from './quicksort.js';
import type { BuiltInTable } from './table.js';

function cellOf(row: Value, column: number): Value | undefined {
  return row instanceof List ? row.items[column - 1] : undefined;
}

/** In column 1 the row is itself the object. Undefined where there is no object. */
function attributeIn(builtIn: string, row: Value, column: number, name: string): Value | undefined {
  const object = column > 1 ? cellOf(row, column) : row;
  if (!(object instanceof RingObject)) return undefined;
  return attributeOf(object, name) ?? complain(builtIn, messageOf('R12'));
}

export function find(list: Value, sought: Value, column?: Value, attribute?: Value): number {
  const { items } = listArgument('find', list);
  if (column === undefined || items.length === 0) return items.indexOf(sought) + 1;
  const at = numberArgument('find', column) >>> 0;
  if (attribute !== undefined) return findByAttribute(items, sought, at, attribute);
  return at === 0 ? items.indexOf(sought) + 1 : findInColumn(items, sought, at);
}

function findInColumn(rows: readonly Value[], sought: Value, column: number): number {
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (!(row instanceof List)) continue;
    if (column <= row.items.length) {
      if (row.items[column - 1] === sought) return index + 1;
    } else if (typeof sought !== 'object') {
      complain('find', messageOf('R36'));
    }
  }
  return 0;
}

function findByAttribute(
  rows: readonly Value[],
  sought: Value,
  column: number,
  attribute: Value,
): number {
  const name = lowerCase(stringArgument('find', attribute));
  if (column === 0) return 0;
  return rows.findIndex((row) => attributeIn('find', row, column, name) === sought) + 1;
}

export function binarysearch(list: Value, sought: Value, column?: Value): number {
  const { items } = listArgument('binarysearch', list);
  if (typeof sought === 'object') complain('binarysearch', BAD_TYPE);
  const at = column === undefined ? undefined : numberArgument('binarysearch', column) | 0;
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const key = at === undefined ? items[middle] : cellOf(items[middle], at);
    if (key === sought) return middle + 1;
    if (key === undefined || typeof key !== typeof sought) complain('binarysearch', BAD_TYPE);
    if (key < sought) low = middle + 1;
    else high = middle - 1;
  }
  return 0;
}

export function sort(list: Value, column?: Value, attribute?: Value): List {
  const items = listArgument('sort', list).copy().edit();
  if (items.length < 2) return new List(items);
  const keys = items.map(keyReader(column, attribute));
  if (!areComparable(keys)) complain('sort', BAD_TYPE);
  if (column === undefined) return new List(sortedKeys(keys));
  quicksort(keys, items);
  return new List(items);
}

/** Equal keys with no rows cannot be told apart, so the engine's sorts will do. */
function sortedKeys(keys: number[] | string[]): Value[] {
  if (typeof keys[0] === 'string') return keys.sort();
  const sorted = new Float64Array(keys as number[]).sort();
  return keys.map((_, index) => sorted[index]);
}

function keyReader(column?: Value, attribute?: Value): (item: Value) => Value | undefined {
  if (column === undefined) return (item) => item;
  const at = numberArgument('sort', column) | 0;
  if (attribute === undefined) return (row) => cellOf(row, at);
  const name = lowerCase(stringArgument('sort', attribute));
  return (row) => attributeIn('sort', row, at, name);
}

function areComparable(keys: (Value | undefined)[]): keys is number[] | string[] {
  const kind = typeof keys[0] === 'number' ? 'number' : 'string';
  return keys.every((key) => typeof key === kind);
}

export const SEARCH_FUNCTIONS: BuiltInTable = {
  find: {
    run: find,
    takes: 'list: list, sought: any, column?: number, attribute?: string',
    gives: 'number',
    about:
      'The position of the first item, column or attribute that equals `sought` and has its type; or 0.',
    isPure: true,
  },
  binarysearch: {
    run: binarysearch,
    takes: 'list: list, sought: number|string, column?: number',
    gives: 'number',
    about:
      'A position of `sought` in a sorted list, or 0. Unlike Ring, it checks the types of only the items that it looks at.',
    isPure: true,
  },
  sort: {
    run: sort,
    takes: 'list: list, column?: number, attribute?: string',
    gives: 'list',
    about:
      'A sorted copy. The keys are all numbers or all strings. The sort is not stable. With an attribute, column 0 counts as 1, where Ring does not sort.',
    isPure: true,
  },
};
