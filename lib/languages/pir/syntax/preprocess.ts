// Gives the grammar one text: POD dropped, heredocs in place, macros expanded and files included.
import type { Compilation } from '../../../source/compilation.js';
import { LIMITS } from '../../../source/limits.js';
import { workAt } from '../../../source/progress.js';
import type { Position, SourceFile } from '../../../source/source-set.js';
import { spendOnText } from '../../../structures/budget.js';
import { Multimap } from '../../../structures/multimap.js';
import * as messages from '../messages.js';
import { searchPath } from '../search-path.js';
import { checkHeredoc, checkPod, flawInClosingLine } from './closing-lines.js';
import { generatedConstants } from './generated-includes.js';
import { type Macro, piecesOf, readArguments, readConstant, readMacro } from './macros.js';
import { INERT, POD, Scanner, STRING } from './scanner.js';
import { SplicedText } from './spliced-text.js';

const NOTABLE = new RegExp(
  [
    `(?<pod>${POD})`,
    String.raw`<<(?<heredoc>${STRING})`,
    String.raw`(?<![\w'"])\.(?<directive>[A-Za-z_@]\w*)`,
    INERT,
  ].join('|'),
  'gm',
);
const FILE_NAME = new RegExp(STRING, 'y');
const LINE = /([^\n]*)\n|([^\n]+)/y;

/** What a piece of text costs besides its length, so that empty ones count too. */
const BYTES_FOR_A_PIECE = 32;

class Preprocessor {
  readonly output = new SplicedText();
  /** Of the macros being expanded, innermost last. The macros that they use see them too. */
  private readonly openArguments = new Multimap<string, SplicedText>();
  private expansions = 0;
  private depth = 0;

  constructor(
    private readonly compilation: Compilation,
    private readonly macros: Map<string, Macro>,
  ) {}

  addFile(file: SourceFile): void {
    this.add(SplicedText.of(file));
    this.output.add('\n', file.end);
  }

  private add(source: SplicedText): void {
    const scanner = new Scanner(source);
    let copied = 0;
    for (let match; (match = scanner.take(NOTABLE));) {
      const { pod, heredoc, directive } = match.groups ?? {};
      if (!pod && !heredoc && !this.isOurs(directive)) continue;
      this.output.copy(source, copied, match.index);
      const pos = source.position(match.index);
      if (heredoc) this.addHeredoc(heredoc, scanner, pos);
      else if (directive) this.obey(directive, scanner, pos);
      else checkPod(source.slice(match.index, scanner.offset), this.compilation.report);
      copied = scanner.offset;
    }
    this.output.copy(source, copied);
  }

  private isOurs(directive = ''): boolean {
    return (
      /^(?:macro|constant|include)$/.test(directive) ||
      this.macros.has(directive) ||
      this.openArguments.at(directive).length > 0
    );
  }

  private obey(directive: string, scanner: Scanner, pos: Position): void {
    const { report } = this.compilation;
    const macro = this.macros.get(directive);
    if (directive === 'macro') this.define(readMacro(scanner, report));
    else if (directive === 'constant') this.define(readConstant(scanner, report));
    else if (directive === 'include') this.include(scanner, pos);
    else if (macro) this.expand(macro, scanner, pos);
    else this.addArgument(directive, pos);
  }

  private define(macro: Macro): void {
    this.macros.set(macro.name, macro);
  }

  /** The body comes first, and then the rest of the line on which the heredoc began. */
  private addHeredoc(quoted: string, scanner: Scanner, pos: Position): void {
    const { report } = this.compilation;
    const { source, offset } = scanner;
    const delimiter = quoted.slice(1, -1);
    if (delimiter === '') report.fatal(pos, messages.EMPTY_DELIMITER);
    scanner.take(LINE);
    const start = scanner.offset;
    let line = scanner.take(LINE);
    while (line && (line[1] ?? line[2]) !== delimiter) line = scanner.take(LINE);
    const body = source.slice(start, line?.index ?? source.text.length);
    if (!line) this.refuseHeredoc(body, delimiter, pos);
    checkHeredoc(body, quoted, report);

    const rest = source.slice(offset, start);
    const another = [...rest.text.matchAll(new RegExp(NOTABLE.source, 'g'))].find(
      (each) => each.groups?.heredoc,
    );
    if (another) report.fatal(rest.position(another.index), messages.SECOND_HEREDOC);
    this.output.add(`<<${quoted[0]}`, pos).copy(body).add('\0', pos);
    this.add(rest);
  }

  private refuseHeredoc(body: SplicedText, delimiter: string, pos: Position): never {
    const { report } = this.compilation;
    const flaw = flawInClosingLine(body, delimiter);
    if (flaw === undefined) return report.fatal(pos, messages.unclosedHeredoc(delimiter));
    return report.syntaxError(flaw, messages.flawedClosingLine('heredoc', delimiter));
  }

  private expand(macro: Macro, scanner: Scanner, pos: Position): void {
    const args = readArguments(scanner, macro, this.compilation.report);
    // The body is read each time, however little is left of it.
    workAt(pos);
    spendOnText(macro.body.text);
    const expansion = new SplicedText();
    const body = this.bodyForUse(macro, pos);
    for (const piece of piecesOf({ ...macro, body }, args, ++this.expansions)) {
      this.charge(piece.text.length, pos);
      expansion.copy(piece);
    }
    for (const [parameter, argument] of args) this.openArguments.add(parameter, argument);
    this.addExpansion(macro.name, expansion, pos);
    for (const parameter of args.keys()) this.openArguments.at(parameter).pop();
  }

  /** A constant stands where it is used, so that a message about it points there. */
  private bodyForUse({ name, parameters, body }: Macro, pos: Position): SplicedText {
    const isConstant = parameters.length === 0 && !/\s/.test(body.text);
    if (isConstant) return new SplicedText().add(body.text, pos);
    const start = this.compilation.sources.expansions.add(body, { name, pos });
    return new SplicedText().add(body.text, start, true);
  }

  private addArgument(parameter: string, pos: Position): void {
    const [argument] = this.openArguments.at(parameter).slice(-1);
    this.charge(argument.text.length, pos);
    this.addExpansion(parameter, argument, pos);
  }

  private addExpansion(name: string, text: SplicedText, pos: Position): void {
    const { report } = this.compilation;
    if (++this.depth > LIMITS.macroDepth) report.fatal(pos, messages.macrosTooDeep(name));
    this.add(text);
    this.depth--;
  }

  private include(scanner: Scanner, pos: Position): void {
    const { compilation } = this;
    const quoted = scanner.expect(FILE_NAME, "a file's name, in quotes", compilation.report);
    const name = quoted.text.slice(1, -1);
    const file = compilation.findFile(name, searchPath(compilation, pos), pos);
    if (file) return compilation.include(file, pos, () => this.addFile(file));
    const constants =
      generatedConstants(name) ?? compilation.report.fatal(pos, messages.missingInclude(name));
    for (const [constant, value] of constants) {
      this.charge(constant.length + value.length, pos);
      this.define({ name: constant, parameters: [], body: new SplicedText().add(value, pos) });
    }
  }

  private charge(bytes: number, pos: Position): void {
    this.compilation.expand(bytes + BYTES_FOR_A_PIECE, pos);
  }
}

const macrosSoFar = new WeakMap<Compilation, Map<string, Macro>>();

function sharedMacros(compilation: Compilation): Map<string, Macro> {
  const macros = macrosSoFar.get(compilation) ?? new Map<string, Macro>();
  macrosSoFar.set(compilation, macros);
  return macros;
}

/** @param isAlone the file neither sees the macros of earlier ones, nor leaves its own to later ones */
export function preprocess(
  file: SourceFile,
  compilation: Compilation,
  isAlone: boolean,
): SplicedText {
  const macros = isAlone ? new Map<string, Macro>() : sharedMacros(compilation);
  const preprocessor = new Preprocessor(compilation, macros);
  preprocessor.addFile(file);
  return preprocessor.output;
}
