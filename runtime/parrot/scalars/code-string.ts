import { perInstance } from '../../host/host.js';
import { arrayFrom } from '../../host/arrays.js';
import { splitText } from '../../host/long-text.js';
import { type Argument, asStr, Named } from '../calls/values.js';
import { method } from '../pmc/builtin-method.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { concat, escapeString, joinStrings } from '../strings/operations.js';
import { type Str, textOf, withText } from '../strings/str.js';
import { Scalar } from './scalar.js';
import { StringType } from './types.js';

const serialNumbers = perInstance(() => ({ next: 10 }));

/** Appends a line, in which `%0` is an argument, `%,` all of them, and `%x` a named one. */
function emit(self: Pmc, format: Str, args: Argument[]): Pmc {
  const positional = args
    .filter((argument) => !(argument instanceof Named))
    .map((each) => asStr(each));
  const named = args.filter((argument) => argument instanceof Named);
  const expand = (key: string): Str => {
    const argument = named.find(({ name }) => name === key);
    if (argument) return asStr(argument.value);
    if (/\d/.test(key)) return positional[Number(key)] ?? '';
    if (key === ',') return joinStrings(', ', positional);
    return key === '%' ? '%' : withText(format, `%${key}`);
  };
  const pieces = splitText(textOf(format), /%([^])/g);
  const parts = arrayFrom(pieces.length, (index) =>
    index % 2 ? expand(pieces[index]) : withText(format, pieces[index]),
  );
  const line = joinStrings('', parts);
  self.setString(concat(self.getString(), textOf(line).endsWith('\n') ? line : concat(line, '\n')));
  return self;
}

/** A literal of PIR with the same value. */
function quote(_: Pmc, text: Str): Str {
  const literal = `"${escapeString(text)}"`;
  return /\\[xu]/.test(literal) ? `unicode:${literal}` : literal;
}

/** A String with methods for writing PIR. */
export const CodeStringType: PmcType = {
  name: 'CodeString',
  id: 53,
  parent: StringType,
  does: ['string'],
  methods: {
    emit: method('S*', 'P', emit),
    escape: method('S', 'S', quote),
    unique: method('S?', 'S', (_, prefix: Str = '') => concat(prefix, `${serialNumbers().next++}`)),
  },
  create: () => new Scalar(CodeStringType, ''),
};
