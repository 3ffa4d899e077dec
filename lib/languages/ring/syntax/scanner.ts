// Cuts a file into tokens, and obeys the commands that change how it does so.
import { lowerCase } from '../../../../runtime/ring/letter-case.js';
import type { Compilation } from '../../../source/compilation.js';
import { LIMITS } from '../../../source/limits.js';
import { tooMuchCode } from '../../../source/messages.js';
import type { Position, SourceFile } from '../../../source/source-set.js';
import { describeLookalike } from '../../../source/syntax-error.js';
import * as messages from '../messages.js';
import { LONG_OPERATOR, Vocabulary } from './vocabulary.js';

export interface Token {
  kind: 'name' | 'number' | 'string' | 'keyword' | 'operator' | 'newline';
  /** A name in lower case, a string's content, or the standard spelling. */
  text: string;
  spelling: string;
  pos: Position;
}

/** Finds a file that the one being scanned names at `pos`. */
export type FindFile = (path: string, from: SourceFile, pos: Position) => SourceFile;

const LONGEST_NUMBER = 97;
const NUMBER = /^(?:0+x[\da-f_]*[\da-f]|\d(?:[\d_]*[\df])?)$/;
const PLAIN_LETTERS = /\w*/y;
const ENDS_WORD = /[ \t\r\n;"'`]/;
/** Ring takes these for letters, but they are what a word processor makes of quotes and spaces. */
const LOOKALIKE = /\xe2\x80[\x98-\x9e]|\xc2\xa0|^[\x91-\x94\xa0]/;

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

class Scanner {
  readonly tokens: Token[] = [];
  private readonly vocabulary = new Vocabulary();
  private hashStartsComment = true;

  constructor(
    private readonly compilation: Compilation,
    private readonly findFile: FindFile,
  ) {}

  scan(file: SourceFile): void {
    for (let offset = 0; offset < file.text.length;) offset = this.scanToken(file, offset);
  }

  /** This and the methods below give the offset after what they read. */
  private scanToken(file: SourceFile, offset: number): number {
    const { text } = file;
    const character = text[offset];
    if (character === ' ' || character === '\t' || character === '\r') return offset + 1;
    if (character === '\n' || character === ';') {
      if (this.tokens.at(-1)?.kind !== 'newline') {
        this.add('newline', '\n', character, file.start + offset);
      }
      return offset + 1;
    }
    if (character === '"' || character === "'" || character === '`') {
      return this.scanString(file, offset);
    }
    if (character === '#' && this.hashStartsComment) return this.scanComment(file, offset, 1, '\n');
    if (text.startsWith('//', offset)) return this.scanComment(file, offset, 2, '\n');
    if (text.startsWith('/*', offset)) return this.scanComment(file, offset, 2, '*/') + 2;
    return this.vocabulary.isOperator(character)
      ? this.scanOperator(file, offset)
      : this.scanWord(file, offset);
  }

  private add(kind: Token['kind'], text: string, spelling: string, pos: Position): void {
    // The parser would refuse too, but only once all the tokens had filled the memory.
    if (this.tokens.length >= LIMITS.constructs) {
      this.compilation.report.fatal(pos, tooMuchCode(LIMITS.constructs));
    }
    this.tokens.push({ kind, text, spelling, pos });
  }

  private scanString({ text, start }: SourceFile, offset: number): number {
    const end = text.indexOf(text[offset], offset + 1);
    if (end < 0) this.compilation.report.fatal(start + offset, messages.syntaxError('S1'));
    this.add('string', text.slice(offset + 1, end), '', start + offset);
    return end + 1;
  }

  private scanComment(
    { text, start }: SourceFile,
    offset: number,
    opener: number,
    closer: string,
  ): number {
    const found = text.indexOf(closer, offset + opener);
    const end = found < 0 ? text.length : found;
    const pos = start + offset;
    this.compilation.sources.comments.set(pos, { pos, text: text.slice(offset + opener, end) });
    return end;
  }

  private scanOperator({ text, start }: SourceFile, offset: number): number {
    const long = matchAt(LONG_OPERATOR, text, offset);
    const spelling = long || text[offset];
    this.add(
      'operator',
      long || (this.vocabulary.find(spelling)?.text ?? spelling),
      spelling,
      start + offset,
    );
    return offset + spelling.length;
  }

  private endOfWord(text: string, offset: number): number {
    let end = offset + matchAt(PLAIN_LETTERS, text, offset).length;
    for (; end < text.length; end++) {
      const character = text[end];
      if (ENDS_WORD.test(character) || this.vocabulary.isOperator(character)) break;
      if (character === '#' && this.hashStartsComment) break;
    }
    return end;
  }

  private scanWord(file: SourceFile, offset: number): number {
    const end = this.endOfWord(file.text, offset);
    const spelling = file.text.slice(offset, end);
    const text = lowerCase(spelling);
    const pos = file.start + offset;
    const word = this.vocabulary.find(text);
    if (word?.kind === 'command') return this.obey(word.text, file, end);
    if (word) this.add(word.kind, word.text, spelling, pos);
    else if (NUMBER.test(text)) this.addNumber(text, pos);
    else this.addName(text, spelling, pos);
    return end;
  }

  private addName(text: string, spelling: string, pos: Position): void {
    const index = spelling.search(LOOKALIKE);
    const lookalike = index >= 0 && describeLookalike(spelling.slice(index));
    if (lookalike) this.compilation.report.fatal(pos + index, lookalike);
    this.add('name', text, spelling, pos);
  }

  private addNumber(spelling: string, pos: Position): void {
    const digits = spelling.replaceAll('_', '');
    const text = digits.includes('x') ? digits.replace(/^0+/, '0') : digits.replace('f', '');
    const [whole, dot] = this.tokens.slice(-2);
    const isFraction =
      dot?.kind === 'operator' &&
      dot.text === '.' &&
      whole.kind === 'number' &&
      /^\d+$/.test(whole.text + text);
    if (isFraction) {
      this.tokens.pop();
      whole.spelling = whole.text += `.${text}`;
    } else {
      this.add('number', text, spelling, pos);
    }
    if ((isFraction ? whole.text : text).length > LONGEST_NUMBER) {
      this.compilation.report.fatal(pos, messages.syntaxError('C19'));
    }
  }

  private obey(command: string, file: SourceFile, offset: number): number {
    if (command === 'changeringkeyword') return this.rename('keyword', file, offset);
    if (command === 'changeringoperator') return this.rename('operator', file, offset);
    if (command === 'loadsyntax') return this.loadSyntax(file, offset);
    this.hashStartsComment = command === 'enablehashcomments';
    return offset;
  }

  private rename(
    what: 'keyword' | 'operator',
    { text, start }: SourceFile,
    offset: number,
  ): number {
    let end = offset;
    const [from, to] = [0, 1].map(() => {
      const first = end + matchAt(/[ \t]*/y, text, end).length;
      end =
        what === 'keyword'
          ? this.endOfWord(text, first)
          : first + matchAt(/[^ \t\n]*/y, text, first).length;
      return lowerCase(text.slice(first, end));
    });
    const { report } = this.compilation;
    if (to === '') report.warn(start + offset, messages.needsTwoWords(what));
    else if (!this.vocabulary.rename(what, from, to)) {
      report.warn(start + offset, messages.unknownSyntax(what, from));
    }
    return end;
  }

  private loadSyntax(file: SourceFile, offset: number): number {
    const rest = matchAt(/[^\n]*/y, file.text, offset);
    const pos = file.start + offset;
    const loaded = this.findFile(rest.replace(/^[ "]+|[ "]+$/g, ''), file, pos);
    this.compilation.include(loaded, pos, () => this.scan(loaded));
    return offset + rest.length;
  }
}

export function scan(file: SourceFile, compilation: Compilation, findFile: FindFile): Token[] {
  const scanner = new Scanner(compilation, findFile);
  scanner.scan(file);
  return scanner.tokens;
}
