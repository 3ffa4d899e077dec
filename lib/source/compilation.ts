import { dirname, isAbsolute } from 'pathe';
import type { TextOrBytes } from '../../runtime/host/interface.js';
import { textOrBytes } from '../../runtime/host/kinds.js';
import { steps } from '../structures/budget.js';
import { decodeText } from './bytes.js';
import { decodeSource, describeNonText, withoutUtf8Mark } from './decode.js';
import { Reporter } from './diagnostics.js';
import { causeOf, type FileAccess } from './file-access.js';
import { LIMITS } from './limits.js';
import { type Counted, EXPANDS_TOO_FAR, TOO_LARGE, tooMany } from './messages.js';
import { identityOf, inFolder, normalizePath, Speller, STEPS_FOR_A_LOOK } from './paths.js';
import { workAt } from './progress.js';
import { type Position, type SourceFile, SourceSet } from './source-set.js';

export interface CompilationOptions {
  language: string;
  dialect?: string;
  includePaths?: readonly string[];
  access?: FileAccess;
}

/** What an include costs besides its text, so that empty files count too. */
const BYTES_FOR_AN_INCLUDE = 2048;

/** Linux's limit. */
const LONGEST_PATH = 4096;

export function folderOf(file: SourceFile): string {
  return dirname(file.name);
}

/** What every phase of every language is handed: the options, the files and the reporter. */
export class Compilation {
  readonly sources = new SourceSet();
  readonly report: Reporter = new Reporter(this.sources);
  readonly language: string;
  readonly dialect: string | undefined;
  readonly includePaths: readonly string[];
  /** How many nodes the parsers have made. */
  constructs = 0;
  /** How many there are of what costs far more than other constructs. */
  counts: Record<Counted, number> = { definitions: 0, names: 0 };
  private readonly access: FileAccess;
  private readonly speller: Speller;
  private readonly byPath = new Map<string, SourceFile>();
  private readonly searches = new Map<string, SourceFile | undefined>();
  private readonly including: SourceFile[] = [];
  private expandedBytes = 0;

  constructor(options: CompilationOptions) {
    this.language = options.language;
    this.dialect = options.dialect;
    this.includePaths = options.includePaths ?? [];
    this.access = options.access ?? { readFile: () => undefined };
    this.speller = new Speller(this.access);
  }

  /** Takes in the main file, whose name is as the user gave it. */
  addFile(name: string, content: string | Uint8Array): SourceFile {
    const file = this.decodeFile(name, content);
    this.byPath.set(identityOf(normalizePath(name, this.access)), file);
    return file;
  }

  /** Takes in a byte string that a running program has made, or has read from a file. */
  addCode(name: string, text: string): SourceFile {
    if (text.length > LIMITS.sourceBytes) this.refuseFile(name, TOO_LARGE);
    return this.sources.add(name, withoutUtf8Mark(text));
  }

  /**
   * Finds a file that the program names at `pos`, in the first of `folders` that has it. The same
   * file always gives the same object.
   *
   * @param name a byte string, with either kind of slash
   */
  findFile(name: string, folders: readonly string[], pos: Position): SourceFile | undefined {
    const key = [name, ...folders].join('\0');
    if (!this.searches.has(key)) this.searches.set(key, this.search(name, folders, pos));
    return this.searches.get(key);
  }

  /** Whether the result depends on what files there are. */
  get hasSoughtFiles(): boolean {
    return this.searches.size > 0;
  }

  /** Counts text that a macro or an include adds at `pos`, even if it comes to nothing. */
  expand(bytes: number, pos: Position): void {
    this.expandedBytes += bytes;
    if (this.expandedBytes > LIMITS.expandedBytes) this.report.fatal(pos, EXPANDS_TOO_FAR);
  }

  count(what: Counted, pos: Position, amount = 1): void {
    if ((this.counts[what] += amount) > LIMITS[what]) this.report.fatal(pos, tooMany(what));
  }

  /** Works on a file that another includes at `pos`, refusing cycles and endless depth. */
  include<T>(file: SourceFile, pos: Position, work: () => T): T {
    const chain = [this.sources.files[0], ...this.including];
    if (chain.includes(file)) {
      const cycle = [...chain.slice(chain.indexOf(file)), file].map(({ name }) => name);
      this.report.fatal(pos, `these files include each other in a cycle: ${cycle.join(' -> ')}`);
    }
    if (chain.length > LIMITS.includeDepth) {
      this.report.fatal(pos, `includes nest deeper than the limit of ${LIMITS.includeDepth}`);
    }
    this.expand(file.text.length + BYTES_FOR_AN_INCLUDE, pos);
    this.including.push(file);
    try {
      return work();
    } finally {
      this.including.pop();
    }
  }

  private decodeFile(name: string, content: string | Uint8Array): SourceFile {
    if (content.length > LIMITS.sourceBytes) this.refuseFile(name, TOO_LARGE);
    const text = decodeSource(content);
    const refusal = describeNonText(text);
    if (refusal) this.refuseFile(name, refusal);
    return this.sources.add(name, text);
  }

  private refuseFile(name: string, message: string): never {
    return this.report.fatal(this.sources.add(name, '').start, message);
  }

  private search(name: string, folders: readonly string[], pos: Position): SourceFile | undefined {
    if (name.length > LONGEST_PATH || name.includes('\0')) return undefined;
    const path = decodeText(name).replaceAll('\\', '/');
    const places = isAbsolute(path) ? [path] : folders.map((folder) => inFolder(folder, path));
    workAt(pos);
    steps.spend(places.length * (STEPS_FOR_A_LOOK + path.split('/').length * path.length));
    const candidates = places.map((place) => normalizePath(place, this.access));
    for (const spelling of ['exact', 'loose'] as const) {
      for (const candidate of candidates) {
        const file = this.openFile(candidate, spelling, pos);
        if (file) return file;
      }
    }
    return undefined;
  }

  private openFile(
    path: string,
    spelling: 'exact' | 'loose',
    pos: Position,
  ): SourceFile | undefined {
    let content: TextOrBytes | undefined;
    try {
      if (spelling === 'loose') path = this.speller.respell(path);
      const known = this.byPath.get(identityOf(path));
      if (known || this.sources.missing.has(path)) return known;
      content = this.access.readFile(path);
    } catch (error) {
      this.report.fatal(pos, `cannot read ${path}: ${causeOf(error)}`);
    }
    if (content === undefined) {
      this.sources.missing.add(path);
      return undefined;
    }
    const file = this.decodeFile(path, textOrBytes(content, 'the result of readFile'));
    this.byPath.set(identityOf(path), file);
    return file;
  }
}
