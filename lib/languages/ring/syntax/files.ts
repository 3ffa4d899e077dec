// Finds the files that `load` names: the user's own first, and then the standard library's.
import library from '#text/ring';
import { basename, dirname, join, normalize } from 'pathe';
import { type Compilation, folderOf } from '../../../source/compilation.js';
import type { Position, SourceFile } from '../../../source/source-set.js';
import * as messages from '../messages.js';

const LIBRARY_FOLDER = 'stdlib';

const EXTENSIONS =
  /^(?:(?:light)?guilib|qt\w+|ring_\w+|(?:odbc|mysql|sqlite|postgresql|internet|openssl|game|zip|json|thread|socket|http|console|curl|web|uv)lib|lib(?:sdl|curl|ui|uv)|opengl\w*|freeglut|allegro|raylib|tilengine|stbimage|fastpro|consolecolors|rogueutil|sockets|threads|winapi|wincreg|pdfgen)\.ring$/;

export class FileFinder {
  private readonly libraryFiles = new Map<string, SourceFile>();
  private readonly libraryPaths = new Map<SourceFile, string>();

  constructor(private readonly compilation: Compilation) {}

  isLibrary(file: SourceFile): boolean {
    return this.libraryPaths.has(file);
  }

  readonly find = (path: string, from: SourceFile, pos: Position): SourceFile => {
    const fromLibrary = this.libraryPaths.get(from);
    const file =
      fromLibrary === undefined
        ? (this.findOwn(path, from, pos) ?? this.findInLibrary(path.toLowerCase()))
        : this.findInLibrary(join(dirname(fromLibrary), path));
    if (file) return file;
    const isExtension = EXTENSIONS.test(basename(path).toLowerCase());
    return this.compilation.report.fatal(
      pos,
      (isExtension ? messages.needsExtension : messages.cannotOpen)(path),
    );
  };

  /** As in Ring, the main file's paths start from the current directory. */
  private findOwn(path: string, from: SourceFile, pos: Position): SourceFile | undefined {
    const { sources, includePaths } = this.compilation;
    const folders = from === sources.files[0] ? ['.', folderOf(from)] : [folderOf(from), '.'];
    return this.compilation.findFile(path, [...folders, ...includePaths], pos);
  }

  private findInLibrary(name: string): SourceFile | undefined {
    const path = normalize(name);
    const text = library.get(path);
    if (text !== undefined && !this.libraryFiles.has(path)) {
      const file = this.compilation.sources.add(`${LIBRARY_FOLDER}/${path}`, text);
      this.libraryFiles.set(path, file);
      this.libraryPaths.set(file, path);
    }
    return this.libraryFiles.get(path);
  }
}
