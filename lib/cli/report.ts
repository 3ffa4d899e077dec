import { OptionError } from '../options.js';
import { type Diagnostic, formatDiagnostic, TranspileError } from '../source/diagnostics.js';
import { FileError } from './files.js';

export const STATUS = { fault: 1, wrongCall: 2 } as const;

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) process.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
}

/** Prints a failure, never with a stack trace, and sets the exit status. */
export function reportFailure(error: unknown): void {
  process.exitCode = error instanceof OptionError ? STATUS.wrongCall : STATUS.fault;
  if (error instanceof TranspileError) {
    printDiagnostics(error.diagnostics);
    return;
  }
  const isExpected = error instanceof OptionError || error instanceof FileError;
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(`transpile: ${isExpected ? 'error' : 'internal error'}: ${message}\n`);
}
