// Finds the files that `load` names: the user's own first, and then those of libraries.
import library from '#text/ring';
import { basename, dirname, join, normalize, relative } from 'pathe';
import { decodeText } from '../../../source/bytes.js';
import { type Compilation, folderOf } from '../../../source/compilation.js';
import { folded } from '../../../source/paths.js';
import type { Position, SourceFile } from '../../../source/source-set.js';
import * as messages from '../messages.js';

const LIBRARY_FOLDER = 'stdlib';

const EXTENSIONS =
  /^(?:(?:light)?guilib|qt\w+|ring_\w+|(?:odbc|mysql|sqlite|postgresql|internet|openssl|game|zip|json|thread|socket|http|console|curl|web|uv)lib|lib(?:sdl|curl|ui|uv)|opengl\w*|freeglut|allegro|raylib|tilengine|stbimage|fastpro|consolecolors|rogueutil|sockets|threads|winapi|wincreg|pdfgen)\.ring$/;

export class FileFinder {
  private readonly libraryFiles = new Map<string, SourceFile>();
  /** Of the main file and of those found near it: see `runTimePath`. */
  private readonly runTimeFolders = new Map<SourceFile, string>();

  constructor(
    private readonly main: SourceFile,
    private readonly compilation: Compilation,
  ) {
    this.runTimeFolders.set(main, '.');
  }

  readonly find = (path: string, from: SourceFile, pos: Position): SourceFile => {
    const fromLibrary = this.compilation.sources.libraries.get(from);
    const file =
      fromLibrary === undefined
        ? (this.findNear(path, from, pos) ?? this.findInstalled(path, pos))
        : this.findInLibrary(join(dirname(fromLibrary), path));
    if (file) return file;
    const isExtension = EXTENSIONS.test(basename(path).toLowerCase());
    return this.compilation.report.fatal(
      pos,
      (isExtension ? messages.needsExtension : messages.cannotOpen)(path),
    );
  };

  /**
   * The path of a loaded file from the folder that the program is meant to run in, wherever it is
   * compiled. An installed library goes by its name, and the files that it loads have no such path.
   */
  runTimePath(path: string, from: SourceFile, pos: Position): string | undefined {
    const folder = this.runTimeFolders.get(from);
    if (folder === undefined) return undefined;
    const spelling = normalize(decodeText(path));
    const file = this.findNear(path, from, pos);
    if (!file) return spelling;
    const fromLoader = relative(folderOf(from), file.name);
    const isFromCurrentDirectory = from === this.main && folded(fromLoader) !== folded(spelling);
    const runTimePath = isFromCurrentDirectory ? file.name : join(folder, fromLoader);
    if (file !== this.main) this.runTimeFolders.set(file, dirname(runTimePath));
    return runTimePath;
  }

  /** As in Ring, the main file's paths start from the current directory. */
  private findNear(path: string, from: SourceFile, pos: Position): SourceFile | undefined {
    const folders = from === this.main ? ['.', folderOf(from)] : [folderOf(from), '.'];
    return this.compilation.findFile(path, folders, pos);
  }

  /**
   * The `-I` folders stand for Ring's `load` folder, to which it appends even `/../../libraries`.
   * Its standard library needs the C machine, so ours comes first.
   */
  private findInstalled(path: string, pos: Position): SourceFile | undefined {
    const { compilation } = this;
    const standard = path === basename(path) ? this.findInLibrary(path.toLowerCase()) : undefined;
    return standard ?? compilation.findFile(`./${path}`, compilation.includePaths, pos);
  }

  private findInLibrary(name: string): SourceFile | undefined {
    const path = normalize(name);
    const text = library.get(path);
    if (text !== undefined && !this.libraryFiles.has(path)) {
      const file = this.compilation.sources.add(`${LIBRARY_FOLDER}/${path}`, text);
      this.compilation.sources.libraries.set(file, path);
      this.libraryFiles.set(path, file);
    }
    return this.libraryFiles.get(path);
  }
}
