// The opcodes and methods on handles.
import { fileStatus } from '../../host/file-system.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { method } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxString, newUndef } from '../scalars/scalar.js';
import { chop, concat } from '../strings/operations.js';
import { bytesOf, type Str, textOf } from '../strings/str.js';
import { type Channel, channelAt, isOnTerminal, openChannel } from './channels.js';
import { BY_BLOCKS, BY_LINES, IoHandle, SET_BUFFERING, UNBUFFERED } from './handle.js';
import { standardHandles } from './output.js';
import { failOnStatus } from './status.js';

export const ParrotIOType: PmcType = {
  name: 'ParrotIO',
  id: 12,
  methods: {
    eof: method('', 'B', (self) => !handleOf(self).getBool()),
    flush: method('', '', flush),
    isatty: method('', 'B', hasTerminal),
    open: method('SS?S?', 'P', (_, path: Str, mode?: Str, layer?: Str) => open(path, mode, layer)),
    puts: method('S', 'I', printTo),
    readline: method('S?', 'P', readChompedLine),
    say: method('S', 'I', sayTo),
    set_readline_interactive: method('I', 'I', () => -1),
    setbuf: method('I', 'I', (self, size: Int) =>
      controlHandle(self, SET_BUFFERING, size === 0 ? UNBUFFERED : BY_BLOCKS),
    ),
    setlinebuf: method('', 'I', (self) => controlHandle(self, SET_BUFFERING, BY_LINES)),
    slurp: method('S?', 'S', slurp),
  },
  create: () => new IoHandle(ParrotIOType),
};

function handleOf(pmc: Pmc): IoHandle {
  const handle = pmc.referent().builtin();
  if (handle instanceof IoHandle) return handle;
  // The class stands for a closed handle.
  if (handle.type === ParrotIOType) return handleOn(undefined);
  return fail('PIO_ERROR', `Cannot use a PMC of type ${pmc.typeName()} as a filehandle`);
}

function handleOn(channel: Channel | undefined): IoHandle {
  return new IoHandle(ParrotIOType, channel);
}

export function getStdin(): IoHandle {
  return (standardHandles().stdin ??= handleOn(channelAt(0)));
}

export function getStdout(): IoHandle {
  return (standardHandles().stdout ??= handleOn(channelAt(1)));
}

export function getStderr(): IoHandle {
  return (standardHandles().stderr ??= handleOn(channelAt(2)));
}

export function setStdout(handle: Pmc): void {
  standardHandles().stdout = handleOf(handle);
}

export function setStderr(handle: Pmc): void {
  standardHandles().stderr = handleOf(handle);
}

/** Gives an Undef where the file cannot be opened. */
export function open(path: Str, mode: Str = '+<', layer: Str = ''): Pmc {
  const channel = openChannel(bytesOf(path), textOf(mode));
  if (!channel) return newUndef();
  const handle = handleOn(channel);
  if (layer.length > 0) handle.pushString(layer);
  return handle;
}

export function openDescriptor(descriptor: Int, _mode: Str): Pmc {
  const channel = channelAt(Number(descriptor));
  return channel ? handleOn(channel) : newUndef();
}

export function descriptorOf(handle: Pmc): number {
  return handleOf(handle).channel?.descriptor ?? 0;
}

export function close(handle: Pmc): void {
  if (handle.isDefined()) handleOf(handle).close();
}

function hasTerminal(handle: Pmc): boolean {
  const { channel } = handleOf(handle);
  return channel !== undefined && isOnTerminal(channel);
}

function flush(handle: Pmc): void {
  const { channel } = handleOf(handle);
  (channel?.file ?? channel?.writer)?.flush();
}

export function printTo(handle: Pmc, text: Str): number {
  return handleOf(handle).write(text);
}

/** The class, which is a closed handle, stands for standard output. */
export function sayTo(handle: Pmc, text: Str): number {
  return printTo(handleOf(handle).channel ? handle : getStdout(), concat(text, '\n'));
}

export function read(handle: Pmc, count: Int): Str {
  return handleOf(handle).read(Number(count));
}

export function readLine(pmc: Pmc): Str {
  const handle = pmc.referent().builtin();
  if (handle instanceof IoHandle && handle.channel) return handle.readLine();
  return fail('PIO_ERROR', 'Cannot read line from empty filehandle');
}

function readChompedLine(self: Pmc): Pmc {
  if (!handleOf(self).channel) return NULL;
  const line = readLine(self);
  return boxString(chop(line, /(?<![\r\n])[\r\n]*$/.exec(textOf(line))?.[0].length ?? 0));
}

/** Reads the rest of an open handle, or else the whole of the file with that name. */
function slurp(self: Pmc, path: Str = ''): Str {
  if (handleOf(self).channel) return handleOf(self).readAll();
  if (!fileStatus(bytesOf(path))) failOnStatus();
  const handle = open(path, '<');
  if (!handle.isDefined()) fail('PIO_ERROR', 'Cannot slurp from empty filehandle');
  try {
    return handleOf(handle).readAll();
  } finally {
    close(handle);
  }
}

export function peek(handle: Pmc): Str {
  return handleOf(handle).peek();
}

function moveTo(pmc: Pmc, offset: number, origin: Int, width: number): void {
  const handle = handleOf(pmc);
  const file = handle.channel?.file;
  if (!file?.seek(offset, Number(origin))) fail('PIO_ERROR', `seek failed (${width}bit)`);
  handle.isAtEnd = false;
}

export function seek(handle: Pmc, offset: Int, origin: Int): void {
  moveTo(handle, Number(offset), origin, 32);
}

export function seekWide(handle: Pmc, high: Int, low: Int, origin: Int): void {
  moveTo(handle, Number(high) * 2 ** 32 + Number(low), origin, 64);
}

export function tell(handle: Pmc): number {
  return handleOf(handle).channel?.file?.position ?? -1;
}

export function tellWide(handle: Pmc): [high: number, low: number] {
  const position = tell(handle);
  return [Math.floor(position / 2 ** 32), position >>> 0];
}

/** An odd command sets something, and the even one after it asks what was set. */
export function controlHandle(handle: Pmc, command: Int, argument: Int): number {
  const { settings } = handleOf(handle);
  if (Number(command) % 2 === 0) return settings.get(Number(command) - 1) ?? 0;
  settings.set(Number(command), Number(argument));
  return 0;
}
