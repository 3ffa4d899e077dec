// What a handle reads from and writes to.
import { hasKind } from '../../host/file-status.js';
import { openFile } from '../../host/file-system.js';
import type { OpenFile, OpenMode } from '../../host/file.js';
import { host, perInstance } from '../../host/host.js';
import type { Reader } from '../../host/reader.js';
import { isTerminal } from '../../host/terminal.js';
import type { Writer } from '../../host/writer.js';
import { unsupported } from '../errors.js';

export interface Channel {
  readonly descriptor: number;
  readonly reader?: Reader;
  readonly writer?: Writer;
  readonly file?: OpenFile;
}

const ONLY_OWNER_WRITES = 0o644;

const MODES = new Map<string, OpenMode>([
  ['<', { read: true }],
  ['>', { write: true, create: true, truncate: true }],
  ['>>', { write: true, create: true, append: true }],
  ['+<', { read: true, write: true, create: true }],
  ['+>', { read: true, write: true, create: true, truncate: true }],
]);

/** By descriptor. */
const channels = perInstance((): (Channel | undefined)[] => [
  { descriptor: 0, reader: host.stdin },
  { descriptor: 1, writer: host.stdout },
  { descriptor: 2, writer: host.stderr },
]);

export function channelAt(descriptor: number): Channel | undefined {
  return channels()[descriptor];
}

export function isOnTerminal({ descriptor, file }: Channel): boolean {
  if (file) return !file.canSeek && hasKind(file.status, 'characterDevice');
  return host.isProcess && isTerminal(descriptor);
}

export function openChannel(path: string, modeName: string): Channel | undefined {
  if (modeName.includes('|')) unsupported('pipes');
  const mode = MODES.get(modeName);
  const file = mode && openFile(path, { ...mode, permissions: ONLY_OWNER_WRITES });
  if (!file) return undefined;
  const free = channels().indexOf(undefined);
  const descriptor = free < 0 ? channels().length : free;
  return (channels()[descriptor] = { descriptor, reader: file.reader, file });
}

export function closeChannel(channel: Channel): void {
  channel.writer?.flush();
  if (!channel.file || channelAt(channel.descriptor) !== channel) return;
  channel.file.close();
  channels()[channel.descriptor] = undefined;
}
