// Line numbers and call traces. A function keeps its line in a local variable, and adds it to an
// error that passes through it, so neither costs anything until there is an error.
import { Fault, isOutOfMemory, isStackOverflow, requireSpareStack } from '../host/faults.js';
import { host } from '../host/host.js';
import { decodeText } from '../host/text.js';
import { type Frame, messageOf, RingError } from './errors.js';
import { NO_OBJECT, type RingObject } from './object.js';
import type { Value } from './value.js';
import { predefined } from './variables.js';

/** How many calls Ring's own machine holds. Ours holds more, but reports the same trace. */
const DEEPEST_TRACE = 999;
const OVERFLOW = /* @__PURE__ */ messageOf('R4');

function toRingError(error: unknown): RingError | undefined {
  if (error instanceof RingError) return error;
  if (isStackOverflow(error)) return new RingError(OVERFLOW);
  return isOutOfMemory(error) ? new RingError(messageOf('E2')) : undefined;
}

function isOverflow({ message }: RingError): boolean {
  return message === OVERFLOW;
}

/** Gives the error to throw on. The parameters are those of a `Frame`. */
export function traced(error: unknown, line: number, routine = '', file?: string): unknown {
  const ringError = toRingError(error);
  ringError?.frames.push({ routine, line, file });
  return ringError ?? error;
}

/** Starts a `catch`. What is no error of Ring's, such as the end of the program, is thrown on. */
export function caught(error: unknown): void {
  const ringError = toRingError(error);
  if (!ringError) throw error;
  if (isOverflow(ringError)) requireSpareStack();
  predefined().ccatcherror = ringError.message;
}

/** Hands an error in braces to the object's `braceError` method, if it has one. */
export function recover(self: RingObject, error: unknown): Value {
  if (!(error instanceof RingError)) throw error;
  const isInMethod = error.builtIn === undefined && error.frames[0]?.routine.startsWith('method');
  error.isPastBraces ||=
    self.$braceerror === undefined || isInMethod || error.message === messageOf('R16');
  if (error.isPastBraces) throw error;
  caught(error);
  return self.$braceerror();
}

/** A name in braces is nowhere: its value is what `braceError` gives. */
export function recoverName(self: RingObject, name: string): Value {
  return recover(self, new RingError(messageOf('R24', name)));
}

/** @param line where the top-level code ended */
export function callMain(main: () => unknown, line: number): void {
  try {
    main.call(NO_OBJECT);
  } catch (error) {
    throw traced(error, line);
  }
}

/** Code from `eval` has no lines of its own, and takes those of its caller. */
function withLines(frames: Frame[]): Frame[] {
  let line = 0;
  return frames
    .toReversed()
    .map((frame) => ({ ...frame, line: (line = frame.line || line) }))
    .reverse();
}

function withoutClass(routine: string): string {
  return routine.replace(/ .*\./, ' ');
}

function formatTrace(error: RingError, mainFile: string): string {
  const frames = withLines(
    isOverflow(error) ? error.frames.slice(-DEEPEST_TRACE - 2) : error.frames,
  );
  let text = `\nLine ${frames[0]?.line ?? 0} ${error.message} \n`;
  if (error.builtIn) text += `In ${error.builtIn}() `;
  let repeats = 0;
  frames.forEach(({ routine, file = mainFile }, index) => {
    const caller: Frame | undefined = frames[index + 1];
    if (routine === '') return;
    const isRepeat = routine === caller?.routine;
    // The call that overflowed is always shown.
    if (isRepeat && !(isOverflow(error) && index === 0)) repeats++;
    else {
      text += `In ${withoutClass(routine)}() in file ${file}\n\nCalled from line ${caller?.line ?? 0} `;
    }
  });
  const isInCall = frames.some(({ routine }) => routine !== '');
  text += `in file ${(isInCall ? undefined : frames[0]?.file) ?? mainFile} `;
  return repeats === 0 ? text : `${text}\n---{ Recursion Depth: ${repeats} }---\n`;
}

/** @param mainFile as the trace names it */
export function explainError(error: unknown, mainFile = host.args[0]): Fault | undefined {
  const ringError = toRingError(error);
  if (!ringError) return undefined;
  const { message, cause } = ringError;
  const fault = new Fault(decodeText(message), cause === undefined ? undefined : { cause });
  fault.report = formatTrace(ringError, mainFile);
  fault.stream = 'stdout';
  return fault;
}
