import { messageOfThrown } from '../../runtime/host/kinds.js';
import { OptionError } from '../options.js';
import {
  type Diagnostic,
  formatDiagnostic,
  formatHeadline,
  TranspileError,
} from '../source/diagnostics.js';
import { FileError } from './files.js';

export const STATUS = { fault: 1, wrongCall: 2 } as const;

const COLORS = { error: 31, warning: 33 };

const ignore = (): void => undefined;

/** Prints a line on standard error. Where that fails there is nobody to tell, and work goes on. */
export function tell(line: string): void {
  const { stderr } = process;
  if (!stderr.listeners('error').includes(ignore)) stderr.on('error', ignore);
  stderr.write(`${line}\n`);
}

/** Colours the severity, and the marks in the frame's gutter and under the place. */
function colored(diagnostic: Diagnostic): string {
  const paint = (text: string): string => `\x1b[1;${COLORS[diagnostic.severity]}m${text}\x1b[0m`;
  const headline = formatHeadline(diagnostic).replace(/(?<=:\d+: )(?:error|warning):/, paint);
  return `${headline}\n${diagnostic.frame.replace(/^>|(?<=^ +\|\s+)\^+$/gm, paint)}`;
}

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const { NO_COLOR, TERM } = process.env;
  const format = process.stderr.isTTY && !NO_COLOR && TERM !== 'dumb' ? colored : formatDiagnostic;
  for (const diagnostic of diagnostics) tell(format(diagnostic));
}

/** Prints a failure, never with a stack trace, and sets the exit status. */
export function reportFailure(error: unknown): void {
  process.exitCode = error instanceof OptionError ? STATUS.wrongCall : STATUS.fault;
  if (error instanceof TranspileError) {
    printDiagnostics([...error.diagnostics, ...error.warnings]);
    return;
  }
  const isExpected = error instanceof OptionError || error instanceof FileError;
  tell(`transpile: ${isExpected ? 'error' : 'internal error'}: ${messageOfThrown(error)}`);
}
