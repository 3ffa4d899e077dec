// From a path as a program writes it to the name of a file.
import { basename, dirname, isAbsolute, join, normalize, relative, resolve } from 'pathe';
import { steps } from '../structures/budget.js';
import { Multimap } from '../structures/multimap.js';
import { type FileAccess, ifVisible } from './file-access.js';

/** What it costs to ask the system for a file. */
export const STEPS_FOR_A_LOOK = 1500;

const UPWARD = /(?<=^|[\\/])\.\.(?:[\\/]+|$)/;

/** Not `join`, which would cancel a `..` against the link before it. */
export function inFolder(folder: string, path: string): string {
  return folder === '' || folder.endsWith('/') ? folder + path : `${folder}/${path}`;
}

function parentOf(folder: string, access: FileAccess): string {
  steps.spend(STEPS_FOR_A_LOOK);
  const real = access.isLink?.(folder) && access.realPath?.(`${folder}/..`);
  if (!real) return join(folder, '..');
  // A relative path stays so, as it may show in the output.
  const current = isAbsolute(folder) ? undefined : access.realPath?.('.');
  return current === undefined ? real : relative(current, real) || '.';
}

/** Like `normalize`, but a `..` after a link leads where it does for the system. */
export function normalizePath(path: string, access: FileAccess): string {
  const [start, ...stretches] = path.split(UPWARD);
  let reached = normalize(start);
  for (const stretch of stretches) {
    // With a slash at its end, a link would stand for its folder.
    const folder = join(reached, '.');
    reached = join(parentOf(folder, access), stretch);
  }
  return reached;
}

/** The same for a relative and an absolute path of one file. The current folder may be deleted. */
export function identityOf(path: string): string {
  return ifVisible(() => resolve(path)) ?? path;
}

/** macOS may store an accent apart from its letter, and finds the file either way. */
export function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** Spells paths as the folders on their way do, where letter case leaves only one choice. */
export class Speller {
  /** The names in each folder, by their folded form. Undefined for a folder that is not there. */
  private readonly folders = new Map<string, Multimap<string, string> | undefined>();

  constructor(private readonly access: FileAccess) {}

  respell(path: string): string {
    const [parent, name] = [dirname(path), basename(path)];
    if (parent === path || name === '' || name === '.' || name === '..') return path;
    const folder = this.namesIn(parent) ? parent : this.respell(parent);
    const matches = this.namesIn(folder)?.at(folded(name)) ?? [];
    return join(folder, matches.length === 1 ? matches[0] : name);
  }

  private namesIn(folder: string): Multimap<string, string> | undefined {
    if (!this.folders.has(folder)) {
      const entries = this.access.readDirectory?.(folder);
      const names = new Multimap<string, string>();
      for (const entry of entries ?? []) names.add(folded(entry), entry);
      this.folders.set(folder, entries && names);
    }
    return this.folders.get(folder);
  }
}
