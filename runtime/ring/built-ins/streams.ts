// Open files, in the manner of C. On a null pointer most of these do nothing and give "".
import { host } from '../../host/host.js';
import { toCString, toInt } from '../../libc/casts.js';
import { openStream, reopenStream, Stream, temporaryStream } from '../stream.js';
import { Pointer, type Value } from '../value.js';
import {
  BAD_TYPE,
  complain,
  EXPECTS_ONE,
  EXPECTS_THREE,
  EXPECTS_TWO,
  NULL_POINTER,
  numberArgument,
  stringArgument,
} from './arguments.js';
import { type BuiltIn, type BuiltInTable, query } from './table.js';

const NOT_A_POINTER = 'Error in parameter, not pointer!';
const BAD_SIZE = 'Buffer size must be >= 1';
const END_OF_FILE = -1;

/** Undefined for a null pointer, and for Ring's NULL. */
function streamArgument(builtIn: string, value: Value): Stream | undefined {
  if (value === '' || value === 'NULL') return undefined;
  if (typeof value !== 'object') complain(builtIn, BAD_TYPE);
  if (!(value instanceof Pointer)) complain(builtIn, NOT_A_POINTER);
  const { target } = value;
  return target === undefined || target instanceof Stream ? target : complain(builtIn, BAD_TYPE);
}

function withStream<Result>(
  builtIn: string,
  value: Value,
  use: (stream: Stream) => Result,
): Result | '' {
  const stream = streamArgument(builtIn, value);
  return stream ? use(stream) : '';
}

function sizeArgument(builtIn: string, value: Value): number {
  const size = toInt(numberArgument(builtIn, value));
  return size >= 1 ? size : complain(builtIn, BAD_SIZE);
}

export function fopen(path: Value, mode: Value): Pointer {
  const stream = openStream(stringArgument('fopen', path), stringArgument('fopen', mode));
  return new Pointer(stream, 'file');
}

export function freopen(path: Value, mode: Value, file: Value): Pointer | string {
  return withStream('freopen', file, (stream) =>
    reopenStream(stream, stringArgument('freopen', path), stringArgument('freopen', mode))
      ? (file as Pointer)
      : new Pointer(undefined, 'file'),
  );
}

export function tempfile(): Pointer {
  return new Pointer(temporaryStream(), 'file');
}

export function fclose(file: Value): number {
  const stream = streamArgument('fclose', file) ?? complain('fclose', NULL_POINTER);
  const isComplete = stream.close();
  (file as Pointer).target = undefined;
  return isComplete ? 0 : END_OF_FILE;
}

export function fflush(file: Value): number | string {
  return withStream('fflush', file, (stream) => (stream.flush() ? 0 : END_OF_FILE));
}

export function fgetc(file: Value): number | string {
  return withStream('fgetc', file, (stream) => {
    const letter = stream.read(1);
    return letter === '' ? END_OF_FILE : toCString(letter);
  });
}

export function fgets(file: Value, size: Value): number | string {
  return withStream('fgets', file, (stream) => {
    const line = stream.readLine(sizeArgument('fgets', size));
    return line === '' ? 0 : toCString(line);
  });
}

export function fread(file: Value, size: Value): number | string {
  return withStream('fread', file, (stream) => stream.read(sizeArgument('fread', size)) || 0);
}

export function ungetc(file: Value, letter: Value): number | string {
  const byte = stringArgument('ungetc', letter).charCodeAt(0) || 0;
  return withStream('ungetc', file, (stream) => {
    stream.channel.reader?.unreadByte(byte);
    stream.isAtEnd = false;
    return 1;
  });
}

export function fputc(file: Value, letter: Value): number | string {
  const byte = stringArgument('fputc', letter)[0] ?? '\0';
  return withStream('fputc', file, (stream) => Number(stream.write(byte)));
}

export function fputs(file: Value, content: Value): number | string {
  const text = toCString(stringArgument('fputs', content));
  return withStream('fputs', file, (stream) => Number(stream.write(text)));
}

export function fwrite(file: Value, content: Value): number | string {
  const text = stringArgument('fwrite', content);
  return withStream('fwrite', file, (stream) => (stream.write(text) ? text.length : 0));
}

export function fseek(file: Value, offset: Value, whence: Value): number | string {
  const distance = numberArgument('fseek', offset);
  const origin = toInt(numberArgument('fseek', whence));
  return withStream('fseek', file, (stream) => (stream.seek(distance, origin) ? 0 : -1));
}

export function ftell(file: Value): number | string {
  return withStream('ftell', file, ({ position }) => position ?? -1);
}

export function rewind(file: Value): string {
  streamArgument('rewind', file)?.seek(0);
  return clearerr(file);
}

export function fgetpos(file: Value): Pointer | number | string {
  return withStream('fgetpos', file, ({ position }) =>
    position === undefined ? -1 : new Pointer(position, 'filepos'),
  );
}

export function fsetpos(file: Value, position: Value): number | string {
  const offset = position instanceof Pointer ? position.target : undefined;
  if (typeof offset !== 'number') complain('fsetpos', BAD_TYPE);
  return withStream('fsetpos', file, (stream) => (stream.seek(offset) ? 0 : -1));
}

export function feof(file: Value): number | string {
  return withStream('feof', file, (stream) => Number(stream.isAtEnd));
}

export function ferror(file: Value): number | string {
  return withStream('ferror', file, (stream) => Number(stream.hasFailed));
}

export function clearerr(file: Value): string {
  streamArgument('clearerr', file)?.clearFlags();
  return '';
}

export function perror(message: Value): string {
  host.stderr.writeText(`${stringArgument('perror', message)}\n`);
  return '';
}

function ofFile(run: BuiltIn['run'], about: string): BuiltIn {
  return { run, takes: 'file: pointer', gives: 'number|string', about, miscount: EXPECTS_ONE };
}

function ofFileAnd(second: string, run: BuiltIn['run'], about: string): BuiltIn {
  return { ...ofFile(run, about), takes: `file: pointer, ${second}`, miscount: EXPECTS_TWO };
}

export const STREAM_FUNCTIONS: BuiltInTable = {
  fopen: {
    run: fopen,
    takes: 'path: string, mode: string',
    gives: 'pointer',
    about:
      "Opens a file in one of C's modes. A failure gives a null pointer. Unlike in Ring, a file whose pointer is dropped stays open.",
    miscount: EXPECTS_TWO,
  },
  freopen: {
    run: freopen,
    takes: 'path: string, mode: string, file: pointer',
    gives: 'pointer|string',
    about:
      'Opens another file in place of an open one. `see` and `give` follow a standard stream there. Unlike in Ring, a command of `system` does not. A failure gives a null pointer, and the stream then leads nowhere.',
    miscount: EXPECTS_THREE,
  },
  tempfile: query(tempfile, 'pointer', 'Opens a new file that has no name.'),
  fclose: ofFile(
    fclose,
    'Closes the file; its pointer becomes null. Gives what `fflush` would. Unlike in Ring, `see` and `give` can still use a standard stream that was not reopened.',
  ),
  fflush: ofFile(fflush, 'Writes out what the buffer holds. Gives 0, or -1 for a failure.'),
  fgetc: ofFile(fgetc, 'The next byte, or -1 at the end.'),
  fgets: ofFileAnd('size: number', fgets, 'The next line with its break, or 0 at the end.'),
  fread: ofFileAnd('size: number', fread, 'The next bytes, or 0 at the end.'),
  ungetc: ofFileAnd(
    'letter: string',
    ungetc,
    'Makes a byte the next to be read. Unlike in Ring, only in a file that is open for reading.',
  ),
  fputc: ofFileAnd('letter: string', fputc, 'Writes a byte. Gives 1, or 0 for a failure.'),
  fputs: ofFileAnd('text: string', fputs, 'Writes text. Gives 1, or 0 for a failure.'),
  fwrite: ofFileAnd('bytes: string', fwrite, 'Writes bytes, and gives their number.'),
  fseek: {
    run: fseek,
    takes: 'file: pointer, offset: number, whence: number',
    gives: 'number|string',
    about: 'Moves by an offset from the start (0), the present position (1) or the end (2).',
    miscount: EXPECTS_THREE,
  },
  ftell: ofFile(ftell, 'The position, from 0, or -1 in a pipe or a terminal.'),
  rewind: ofFile(rewind, 'Moves to the start.'),
  fgetpos: {
    ...ofFile(fgetpos, 'The position, as a pointer for `fsetpos`.'),
    gives: 'pointer|number|string',
  },
  fsetpos: ofFileAnd('position: pointer', fsetpos, 'Goes back to a position.'),
  feof: ofFile(feof, '1 once a read has met the end.'),
  ferror: ofFile(ferror, '1 once a read or a write has failed.'),
  clearerr: ofFile(clearerr, 'Resets `feof` and `ferror`.'),
  perror: {
    run: perror,
    takes: 'message: string',
    gives: 'string',
    about: "Writes a line to the standard error, without C's text for `errno`.",
    miscount: EXPECTS_ONE,
  },
};
