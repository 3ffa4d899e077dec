import { codeFrame } from './code-frame.js';
import { LIMITS } from './limits.js';
import { expandedFrom, MORE_WARNINGS } from './messages.js';
import type { Position, SourceSet } from './source-set.js';
import { blameContent, blameLookalike } from './suspects.js';

export interface Diagnostic {
  severity: 'error' | 'warning';
  file: string;
  line: number;
  column: number;
  message: string;
  /** The lines around the place, with a mark under it. */
  frame: string;
}

export function formatHeadline({ file, line, column, severity, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message}`;
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  return [formatHeadline(diagnostic), diagnostic.frame].filter(Boolean).join('\n');
}

/** The program has faults. */
export class TranspileError extends Error {
  override readonly name = 'TranspileError';

  /**
   * @param files every file that was read, for those who watch them
   * @param missing where files were sought in vain: making one may mend the program too
   * @param warnings those found before the compiler stopped; one may be the cause of an error
   */
  constructor(
    readonly diagnostics: Diagnostic[],
    readonly files: string[] = [],
    readonly missing: string[] = [],
    readonly warnings: Diagnostic[] = [],
  ) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
  }
}

/** Collects what is wrong with a program, so that one run reports all of it. */
export class Reporter {
  private errors = new Map<string, [Position, Diagnostic]>();
  /** With repeats, as from a macro: those too take time to word. */
  private errorCount = 0;
  readonly warnings: Diagnostic[] = [];

  constructor(private readonly sources: SourceSet) {}

  /** Records an error; the caller carries on. Messages are Unicode text. */
  error(pos: Position, message: string): void {
    const origin = this.sources.expansions.originOf(pos);
    const key = `${origin} ${message}`;
    if (!this.errors.has(key)) this.errors.set(key, [origin, this.describe('error', pos, message)]);
    if (++this.errorCount >= LIMITS.errors) this.stop();
  }

  /** Records an error after which nothing sensible can follow. */
  fatal(pos: Position, message: string): never {
    this.error(pos, message);
    this.stop();
  }

  /** An error about a literal that may not hold what its `content` has beyond ASCII. */
  literalError(pos: Position, message: string, content: string): void {
    const { sources } = this;
    this.error(pos, blameContent(sources, sources.expansions.originOf(pos), message, content));
  }

  /** A fatal error about text that could not be read, which may be a literal's `content`. */
  syntaxError(pos: Position, message: string, content = ''): never {
    const { sources } = this;
    this.fatal(pos, blameLookalike(sources, sources.expansions.originOf(pos), message, content));
  }

  warn(pos: Position, message: string): void {
    const room = LIMITS.warnings - this.warnings.length;
    if (room >= 0) {
      this.warnings.push(this.describe('warning', pos, room > 0 ? message : MORE_WARNINGS));
    }
  }

  /** Does work whose errors are not the program's, and gives them back in place of its result. */
  isolate<T>(work: () => T): T | TranspileError {
    const { errors, errorCount } = this;
    this.errors = new Map();
    this.errorCount = 0;
    try {
      const result = work();
      this.stopOnErrors();
      return result;
    } catch (error) {
      if (error instanceof TranspileError) return error;
      throw error;
    } finally {
      this.errors = errors;
      this.errorCount = errorCount;
    }
  }

  stopOnErrors(): void {
    if (this.errors.size > 0) this.stop();
  }

  private stop(): never {
    const inOrder = [...this.errors.values()].sort(([a], [b]) => a - b);
    throw new TranspileError(
      inOrder.map(([, diagnostic]) => diagnostic),
      this.sources.namesOfUserFiles(),
      [...this.sources.missing],
      this.warnings,
    );
  }

  private describe(severity: Diagnostic['severity'], pos: Position, message: string): Diagnostic {
    const location = this.sources.locate(pos);
    const { file, line, column } = location;
    const use = this.sources.expansions.useBehind(pos);
    if (use) message += ` (${expandedFrom(use.name, this.sources.locate(use.pos))})`;
    return { severity, file: file.name, line, column, message, frame: codeFrame(location) };
  }
}
