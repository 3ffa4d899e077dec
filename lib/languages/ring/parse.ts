// Reads a program with the files that it loads, and sorts their items into routines and classes.
import type { Compilation } from '../../source/compilation.js';
import { checkQualifier } from '../../source/qualifiers.js';
import type { SourceFile } from '../../source/source-set.js';
import type { ClassHeader, FunctionHeader, Item, Load, Statement } from './ast.js';
import { type ClassDefinition, type Program, type Routine, Scope } from './ir.js';
import { type SyntaxCode, syntaxError } from './messages.js';
import { FileFinder } from './syntax/files.js';
import { parseTokens } from './syntax/parser.js';
import { scan } from './syntax/scanner.js';
import { walk } from './walk.js';

/** Where the items of a file go. */
interface Section {
  file: SourceFile;
  globals: Scope;
  body: Statement[];
  package?: string;
  owner?: ClassDefinition;
  isPrivate?: boolean;
}

type Header = Pick<Routine, 'name' | 'spelling' | 'pos'>;

/** What the code of an `eval` takes from the program that runs it. */
interface Surroundings {
  /** What the names of anonymous functions start with. */
  anonymousPrefix: string;
  hasLoaded(path: string): boolean;
}

const ON_ITS_OWN: Surroundings = {
  anonymousPrefix: '_ring_anonymous_func_',
  hasLoaded: () => false,
};

class Reader {
  readonly program: Program;
  private readonly files: FileFinder;
  private readonly loaded = new Set<SourceFile>();

  constructor(
    file: SourceFile,
    private readonly compilation: Compilation,
    private readonly surroundings: Surroundings,
  ) {
    this.files = new FileFinder(file, compilation);
    const top = this.topLevel(file);
    this.program = {
      top,
      routines: [top],
      functions: new Map(),
      classes: new Map(),
      packages: new Set(),
      loadedPaths: new Set(),
    };
    this.read({ file, globals: top.globals, body: top.body });
  }

  private topLevel(file: SourceFile): Routine {
    const globals = new Scope();
    const header = { name: '', spelling: 'topLevel', pos: file.start };
    return { ...this.routine('top', header, { file, globals, body: [] }), locals: globals };
  }

  private routine(
    kind: Routine['kind'],
    { name, spelling, pos }: Header,
    section: Section,
  ): Routine {
    const { file, globals } = section;
    const isLibrary = this.compilation.sources.libraries.has(file);
    return {
      kind,
      name,
      spelling,
      pos,
      file,
      globals,
      isLibrary,
      package: section.package,
      outputName: undefined,
      parameters: [],
      body: [],
      locals: new Scope(),
      returns: 0,
    };
  }

  private refuse({ pos }: { pos: number }, code: SyntaxCode): void {
    this.compilation.report.error(pos, syntaxError(code));
  }

  private read(section: Section): void {
    this.loaded.add(section.file);
    const tokens = scan(section.file, this.compilation, this.files.find);
    const { items, withNested } = parseTokens(tokens, this.compilation);
    for (const item of items) {
      this.take(item, section);
      if (withNested.has(item)) this.findNested([item as Statement], section);
    }
  }

  private take(item: Item, section: Section): void {
    if (item.kind === 'functionHeader') return this.startFunction(item, section);
    if (item.kind === 'classHeader') return this.startClass(item, section);
    if (item.kind === 'packageHeader') {
      checkQualifier('package', item.name, item.pos, this.compilation.report);
      this.program.packages.add((section.package = item.name));
    } else if (item.kind === 'private') {
      if (!section.owner) return this.refuse(item, 'C12');
      section.isPrivate = true;
      section.body = section.owner.region.body;
      section.body.push(item);
    } else if (item.kind !== 'nothing') {
      section.body.push(item);
    }
  }

  private findNested(statements: Statement[], section: Section): void {
    walk(statements, (node) => {
      if (node.kind === 'load') this.load(node, section);
      if (node.kind === 'function') {
        const name = `${this.surroundings.anonymousPrefix}${this.program.routines.length}`;
        const routine = this.routine(
          'anonymous',
          { name, spelling: 'anonymous', pos: node.pos },
          section,
        );
        node.routine = Object.assign(routine, { parameters: node.parameters, body: node.body });
        this.define(this.program.functions, routine);
        this.findNested(node.body, section);
      }
      return node.kind !== 'load';
    });
  }

  private define(table: Map<string, Routine>, routine: Routine): void {
    const seen = new Set<string>();
    for (const parameter of routine.parameters) {
      if (seen.has(parameter.name)) this.refuse(parameter, 'C30');
      seen.add(parameter.name);
    }
    if (this.claim(table, routine.name, routine, (each) => each.isLibrary, 'C22')) {
      this.program.routines.push(routine);
    }
  }

  /** Enters a definition in a table, where the user's own takes the place of the library's. */
  private claim<Definition extends Header>(
    table: Map<string, Definition>,
    name: string,
    definition: Definition,
    isLibrary: (definition: Definition) => boolean,
    code: SyntaxCode,
  ): boolean {
    const earlier = table.get(name);
    if (earlier && isLibrary(definition)) return false;
    if (earlier && !isLibrary(earlier)) this.refuse(definition, code);
    table.set(name, definition);
    return true;
  }

  private startFunction({ name, parameters }: FunctionHeader, section: Section): void {
    const { owner, isPrivate } = section;
    const routine = this.routine(owner ? 'method' : 'function', name, section);
    this.define(
      owner?.methods ?? this.program.functions,
      Object.assign(routine, { parameters, owner, isPrivate }),
    );
    section.body = routine.body;
  }

  private startClass(header: ClassHeader, section: Section): void {
    const { name, spelling, pos } = header.name;
    const region = this.routine('region', { name, spelling, pos }, section);
    const fullName = section.package ? `${section.package}.${name}` : name;
    const definition: ClassDefinition = {
      name,
      fullName,
      spelling,
      pos,
      package: section.package,
      parentName: header.parent ?? undefined,
      region,
      outputName: undefined,
      methods: new Map(),
      attributes: new Map(),
    };
    if (header.parent === name) this.refuse(header, 'C24');
    this.claim(this.program.classes, fullName, definition, (each) => each.region.isLibrary, 'C26');
    this.program.routines.push(Object.assign(region, { owner: definition, runsAsRegion: true }));
    Object.assign(section, { owner: definition, isPrivate: false, body: region.body });
  }

  private load(node: Load, section: Section): void {
    const path = this.files.runTimePath(node.path, section.file, node.pos);
    if (path !== undefined) {
      if (node.mode !== 'again' && this.surroundings.hasLoaded(path)) return;
      this.program.loadedPaths.add(path);
    }
    const file = this.files.find(node.path, section.file, node.pos);
    if (this.loaded.has(file) && node.mode !== 'again') return;
    section.package = undefined;
    node.file = file;
    if (node.mode === 'package') this.program.routines.push((node.routine = this.topLevel(file)));
    const { globals, body } = node.routine ?? { globals: section.globals, body: node.body };
    this.compilation.include(file, node.pos, () => this.read({ file, globals, body }));
  }
}

export function parse(
  file: SourceFile,
  compilation: Compilation,
  surroundings = ON_ITS_OWN,
): Program {
  return new Reader(file, compilation, surroundings).program;
}
