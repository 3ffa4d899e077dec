import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import {
  calls,
  type Emit,
  methodOp,
  op,
  type Opcode,
  refuses,
  type RuntimeName,
  type Site,
} from './opcode.js';

type Formatter = (value: t.Expression, site: Site) => t.Expression;

const formattedBy =
  (name: RuntimeName): Formatter =>
  (value, { runtime }) =>
    runtime.call(name, [value]);

const PRINTED: Record<string, Formatter> = {
  I: formattedBy('intToString'),
  N: formattedBy('formatFixed'),
  S: (string) => string,
  P: (pmc) => b.method(pmc, 'getString'),
};

/** `say` writes an N as it is in a string. */
const SAID: Record<string, Formatter> = { ...PRINTED, N: formattedBy('numToString') };

/** A string may be said to any object, as that is a call of its method. */
const SAID_TO_HANDLE = { I: SAID.I, N: SAID.N, P: SAID.P };

/** An opcode whose last operand, of any type, is turned into text. */
function writing(name: string, lead: string, writer: RuntimeName, formats = PRINTED): Opcode[] {
  return Object.entries(formats).map(([type, format]) =>
    op(name, lead + type, (inputs, site) => {
      const text = format(inputs[inputs.length - 1], site);
      return site.runtime.call(writer, [...inputs.slice(0, -1), text]);
    }),
  );
}

function newline(writer: RuntimeName): Emit {
  return (inputs, { runtime }) => runtime.call(writer, [...inputs, b.string('\n')]);
}

function onStdin(reader: RuntimeName): Emit {
  return (inputs, { runtime }) => runtime.call(reader, [runtime.call('getStdin'), ...inputs]);
}

const SOCKET_OPCODES = {
  socket: 'out P, I, I, I',
  sockaddr: 'out S, I, S',
  connect: 'out I, P, S',
  recv: 'out I, P, S',
  send: 'out I, P, S',
  poll: 'out I, P, I, I, I',
  bind: 'out I, P, S',
  listen: 'out I, P, I',
  accept: 'out P, P',
};

export const IO_OPCODES: Opcode[] = [
  ...writing('print', '', 'print'),
  ...writing('print', 'P, ', 'printTo'),
  ...writing('printerr', '', 'printError'),
  ...writing('say', '', 'say', SAID),
  methodOp('say', 'P, S'),
  ...writing('say', 'P, ', 'sayTo', SAID_TO_HANDLE),
  ...writing('say', 'out I, ', 'say', SAID),
  methodOp('say', 'out I, P, S'),
  ...writing('say', 'out I, P, ', 'sayTo', SAID_TO_HANDLE),
  methodOp('puts', 'out I, P, S'),
  op('print_newline', '', newline('print')),
  op('print_newline', 'P', newline('printTo')),

  op('getstdin', 'out P', calls('getStdin')),
  op('getstdout', 'out P', calls('getStdout')),
  op('getstderr', 'out P', calls('getStderr')),
  op('setstdout', 'P', calls('setStdout')),
  op('setstderr', 'P', calls('setStderr')),
  op('open', 'out P, S', calls('open')),
  op('open', 'out P, S, S', calls('open')),
  op('open', 'out P, S, S, S', calls('open')),
  op('fdopen', 'out P, I, S', calls('openDescriptor')),
  op('getfd', 'out I, P', calls('descriptorOf')),
  op('close', 'P', calls('close')),
  op('pioctl', 'out I, P, I, I', calls('controlHandle')),

  op('read', 'out S, I', onStdin('read')),
  op('read', 'out S, P, I', calls('read')),
  op('readline', 'out S, P', calls('readLine')),
  op('peek', 'out S', onStdin('peek')),
  op('peek', 'out S, P', calls('peek')),
  op('seek', 'P, I, I', calls('seek')),
  op('seek', 'P, I, I, I', calls('seekWide')),
  op('tell', 'out I, P', calls('tell')),
  op('tell', 'out I, out I, P', calls('tellWide')),
  op('stat', 'out I, S, I', calls('statPath')),
  op('stat', 'out I, I, I', calls('statDescriptor')),

  ...Object.entries(SOCKET_OPCODES).map(([name, signature]) =>
    op(name, signature, refuses('sockets')),
  ),
];
