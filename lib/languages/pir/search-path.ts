import { type Compilation, folderOf } from '../../source/compilation.js';
import type { Position } from '../../source/source-set.js';

/** Where a file that is named at `pos` is sought. Parrot itself stops after the current folder. */
export function searchPath({ includePaths, sources }: Compilation, pos: Position): string[] {
  return [...includePaths, '.', folderOf(sources.fileAt(pos)), folderOf(sources.files[0])];
}
