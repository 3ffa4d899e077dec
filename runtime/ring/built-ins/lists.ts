import { checkSize, filledArray, notePush } from '../../host/arrays.js';
import { reverseText } from '../../host/text.js';
import { messageOf } from '../errors.js';
import { List } from '../list.js';
import { exchangeObjects, RingObject } from '../object.js';
import { copyEvenIfShared, copyOf, type Value } from '../value.js';
import {
  BAD_RANGE,
  BAD_TYPE,
  complain,
  EXPECTS_ONE,
  EXPECTS_THREE,
  EXPECTS_TWO,
  listArgument,
  numberArgument,
} from './arguments.js';
import type { BuiltInTable } from './table.js';

const EMPTY_LIST = 'Bad parameter, empty list!';
/** A gigabyte of them, with each row taking the room of several more. */
const MOST_CELLS = 2 ** 27;
const ROW_OVERHEAD = 12;

function sizeArgument(value: Value): number {
  const size = numberArgument('list', value);
  return size >= 1 && size < 2 ** 32 - 1 ? Math.trunc(size) : complain('list', BAD_RANGE);
}

function zeros(count: number): List {
  return new List(filledArray<Value>(count, 0));
}

export function list(size: Value, columns?: Value): List {
  if (columns === undefined) return zeros(sizeArgument(size));
  const width = sizeArgument(columns);
  const height = sizeArgument(size);
  checkSize(height * (width + ROW_OVERHEAD), MOST_CELLS);
  return new List(Array.from({ length: height }, () => zeros(width)));
}

export function add(target: Value, item: Value, merges?: Value): number | string {
  const list = listArgument('add', target);
  if (typeof item !== 'object') {
    list.push(item);
    return item;
  }
  if (numberArgument('add', merges ?? 0) === 1 && item instanceof List) {
    for (const each of item.copy().items) list.push(each);
  } else {
    list.push(copyOf(item));
  }
  return '';
}

export function insert(target: Value, after: Value, item: Value): string {
  const index = numberArgument('insert', after);
  const list = listArgument('insert', target);
  if (!(index >= 0 && index <= list.items.length)) complain('insert', messageOf('R2'));
  list.edit().splice(index, 0, copyOf(item));
  notePush(list.items.length, item);
  return '';
}

export function del(target: Value, at: Value): string {
  const items = listArgument('del', target).edit();
  const position = numberArgument('del', at);
  if (!(position >= 1 && position <= items.length)) complain('del', BAD_RANGE);
  // V8 takes an item from either end in constant time; `splice` also allocates.
  if (position === items.length) items.pop();
  else if (position === 1) items.shift();
  else items.splice(position - 1, 1);
  return '';
}

export function swap(target: Value, first: Value, second?: Value): string {
  if (second === undefined) return swapContents(target, first);
  const items = listArgument('swap', target).edit();
  const one = numberArgument('swap', first);
  const other = numberArgument('swap', second);
  const areInside = Math.min(one, other) >= 1 && Math.max(one, other) <= items.length;
  if (!areInside || one === other) complain('swap', BAD_RANGE);
  const held = items[(one | 0) - 1];
  items[(one | 0) - 1] = items[(other | 0) - 1];
  items[(other | 0) - 1] = held;
  return '';
}

function swapContents(one: Value, other: Value): string {
  if (one instanceof List && other instanceof List) {
    [one.items, other.items] = [other.edit(), one.edit()];
  } else if (one instanceof RingObject && other instanceof RingObject) {
    exchangeObjects(one, other);
  } else {
    complain('swap', BAD_TYPE);
  }
  return '';
}

export function reverse(value: Value): List | string {
  if (typeof value === 'string') return reverseText(value);
  return new List(listArgument('reverse', value).copy(copyEvenIfShared).edit().reverse());
}

/** @param sign 1 for the greatest, and -1 for the least */
function extremeOf(builtIn: string, list: Value, sign: number): number {
  const { items } = listArgument(builtIn, list);
  if (items.length === 0) complain(builtIn, EMPTY_LIST);
  let extreme = numberArgument(builtIn, items[0]);
  for (let index = 1; index < items.length; index++) {
    const item = numberArgument(builtIn, items[index]);
    if (sign * item > sign * extreme) extreme = item;
  }
  return extreme;
}

export function min(first: Value, second?: Value): number {
  if (second === undefined) return extremeOf('min', first, -1);
  if (typeof first !== 'number' || typeof second !== 'number') complain('min', BAD_TYPE);
  return first < second ? first : second;
}

export function max(first: Value, second?: Value): number {
  if (second === undefined) return extremeOf('max', first, 1);
  if (typeof first !== 'number' || typeof second !== 'number') complain('max', BAD_TYPE);
  return first > second ? first : second;
}

export const LIST_FUNCTIONS: BuiltInTable = {
  list: {
    run: list,
    takes: 'size: number, columns?: number',
    gives: 'list',
    about: 'A list of zeros, or of rows of zeros. Each size is at least 1.',
    isPure: true,
  },
  newlist: {
    run: list,
    takes: 'size: number, columns?: number',
    gives: 'list',
    about: 'The same as `list`.',
    isPure: true,
  },
  add: {
    run: add,
    takes: 'list: list, item: any, merges?: number',
    gives: 'number|string',
    about: "Appends a copy of the item, or where `merges` is 1, of each of a list's items.",
    miscount: EXPECTS_TWO,
  },
  insert: {
    run: insert,
    takes: 'list: list, after: number, item: any',
    gives: 'string',
    about: 'Puts a copy of the item after a position; 0 puts it first.',
  },
  del: {
    run: del,
    takes: 'list: list, position: number',
    gives: 'string',
    about: 'Removes an item.',
    miscount: EXPECTS_TWO,
  },
  swap: {
    run: swap,
    takes: 'list: list|object, first: number|list|object, second?: number',
    gives: 'string',
    about:
      'Exchanges two different items of a list, or the contents of two lists or of two objects.',
    miscount: EXPECTS_THREE,
  },
  reverse: {
    run: reverse,
    takes: 'value: list|string',
    gives: 'list|string',
    about: 'A copy in the opposite order. Items that `ref` has shared are copied too.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  min: {
    run: min,
    takes: 'first: number|list, second?: number',
    gives: 'number',
    about: 'The least of two numbers, or of a list of numbers.',
    isPure: true,
  },
  max: {
    run: max,
    takes: 'first: number|list, second?: number',
    gives: 'number',
    about: 'The greatest of two numbers, or of a list of numbers.',
    isPure: true,
  },
};
