// Cuts a file into tokens, and obeys the commands that change how it does so.
import { lowerCase } from '../../../../runtime/ring/letter-case.js';
import type { Compilation } from '../../../source/compilation.js';
import { LIMITS } from '../../../source/limits.js';
import { findLookalike } from '../../../source/lookalikes.js';
import { foundLookalike, tooMany, tooMuchCode } from '../../../source/messages.js';
import { endOfMatch, matchAt } from '../../../source/patterns.js';
import type { Position, SourceFile } from '../../../source/source-set.js';
import { ByteSet } from '../../../structures/byte-set.js';
import * as messages from '../messages.js';
import { type Token, TokenList } from './tokens.js';
import { CONTINUES_OPERATOR, LONG_OPERATOR, Vocabulary } from './vocabulary.js';

/** Finds a file that the one being scanned names at `pos`. */
export type FindFile = (path: string, from: SourceFile, pos: Position) => SourceFile;

const LONGEST_NUMBER = 97;
const NUMBER = /^(?:0+x[\da-f_]*[\da-f]|\d(?:[\d_]*[\df])?)$/;
const ENDS_WORD = new ByteSet(/[ \t\r\n;"'`]/);
const PLAIN_LETTERS = new ByteSet(/\w/);
const HASH = '#'.charCodeAt(0);

class Scanner {
  private readonly lineBreak: Token;
  private readonly semicolon: Token;
  /** The words and operators that have been met since the vocabulary last changed. */
  private readonly known = new Map<string, Token>();
  private readonly vocabulary = new Vocabulary();
  private hashStartsComment = true;
  private names = 0;

  constructor(
    private readonly tokens: TokenList,
    private readonly compilation: Compilation,
    private readonly findFile: FindFile,
  ) {
    this.lineBreak = tokens.create('newline', '\n', '\n');
    this.semicolon = tokens.create('newline', '\n', ';');
  }

  scan(file: SourceFile): void {
    for (let offset = 0; offset < file.text.length;) offset = this.scanToken(file, offset);
  }

  /** This and the methods below give the offset after what they read. */
  private scanToken(file: SourceFile, offset: number): number {
    const { text } = file;
    const character = text[offset];
    if (character === ' ' || character === '\t' || character === '\r') return offset + 1;
    if (character === '\n' || character === ';') {
      if (this.tokens.at(this.tokens.length - 1)?.kind !== 'newline') {
        this.add(character === ';' ? this.semicolon : this.lineBreak, file.start + offset);
      }
      return offset + 1;
    }
    if (character === '"' || character === "'" || character === '`') {
      return this.scanString(file, offset);
    }
    if (character === '#' && this.hashStartsComment) return this.scanComment(file, offset, '#');
    if (character === '/') {
      if (text[offset + 1] === '/') return this.scanComment(file, offset, '//');
      if (text[offset + 1] === '*') return this.scanComment(file, offset, '/*', '*/');
    }
    return this.vocabulary.operators.has(text.charCodeAt(offset))
      ? this.scanOperator(file, offset)
      : this.scanWord(file, offset);
  }

  private add(token: Token, pos: Position): void {
    // The parser would refuse too, but only once all the tokens had filled the memory.
    if (this.tokens.length >= LIMITS.constructs) {
      this.compilation.report.fatal(pos, tooMuchCode(LIMITS.constructs));
    }
    this.tokens.add(token, pos);
  }

  private remember(token: Token): Token {
    this.known.set(token.spelling, token);
    return token;
  }

  private scanString({ text, start }: SourceFile, offset: number): number {
    const end = text.indexOf(text[offset], offset + 1);
    if (end < 0) this.compilation.report.syntaxError(start + offset, messages.syntaxError('S1'));
    this.add(this.tokens.create('string', text.slice(offset + 1, end), ''), start + offset);
    return end + 1;
  }

  /** One with no closer ends before the line does. */
  private scanComment(
    { text, start }: SourceFile,
    offset: number,
    opener: string,
    closer = '',
  ): number {
    const found = text.indexOf(closer || '\n', offset + opener.length);
    if (found < 0 && closer) {
      this.compilation.report.warn(start + offset, messages.UNCLOSED_COMMENT);
    }
    const words = text.slice(offset + opener.length, found < 0 ? undefined : found);
    const end = found < 0 ? text.length : found + closer.length;
    this.compilation.sources.addComment({ pos: start + offset, end: start + end, text: words });
    return end;
  }

  private scanOperator({ text, start }: SourceFile, offset: number): number {
    const mayBeLong = CONTINUES_OPERATOR.has(text.charCodeAt(offset + 1));
    const spelling = (mayBeLong && matchAt(LONG_OPERATOR, text, offset)) || text[offset];
    const token = this.known.get(spelling) ?? this.remember(this.operator(spelling));
    this.add(token, start + offset);
    return offset + spelling.length;
  }

  private operator(spelling: string): Token {
    const renamed = spelling.length === 1 ? this.vocabulary.find(spelling) : undefined;
    return this.tokens.create('operator', renamed?.text ?? spelling, spelling);
  }

  private endOfWord(text: string, offset: number): number {
    let end = offset;
    while (end < text.length && PLAIN_LETTERS.has(text.charCodeAt(end))) end++;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (ENDS_WORD.has(code) || this.vocabulary.operators.has(code)) break;
      if (code === HASH && this.hashStartsComment) break;
    }
    return end;
  }

  private scanWord(file: SourceFile, offset: number): number {
    const end = this.endOfWord(file.text, offset);
    const spelling = file.text.slice(offset, end);
    const pos = file.start + offset;
    let token = this.known.get(spelling);
    if (!token) {
      const word = this.vocabulary.find(lowerCase(spelling));
      if (word?.kind === 'command') return this.obey(word.text, file, end);
      token = this.remember(
        word
          ? this.tokens.create(word.kind, word.text, spelling)
          : this.nameOrNumber(spelling, pos),
      );
    }
    if (token.kind === 'number') this.addNumber(token, pos);
    else this.add(token, pos);
    return end;
  }

  private nameOrNumber(spelling: string, pos: Position): Token {
    const text = lowerCase(spelling);
    if (NUMBER.test(text)) {
      const digits = text.replaceAll('_', '');
      const plain = digits.includes('x') ? digits.replace(/^0+/, '0') : digits.replace('f', '');
      return this.tokens.create('number', plain, spelling);
    }
    this.checkLetters(spelling, pos);
    // Analysis counts the names that are declared, but only once they have all filled its tables.
    if (++this.names > LIMITS.names) this.compilation.report.fatal(pos, tooMany('names'));
    return this.tokens.create('name', text, spelling);
  }

  /** Ring takes any character for a letter, and fails only when the name turns out to be unknown. */
  private checkLetters(name: string, pos: Position): void {
    const lookalike = findLookalike(name);
    if (!lookalike) return;
    const { offset, description, mayBeMeant } = lookalike;
    const { report } = this.compilation;
    if (mayBeMeant) report.warn(pos + offset, messages.takenForLetter(description));
    else report.fatal(pos + offset, foundLookalike(description));
  }

  private addNumber(token: Token, pos: Position): void {
    const { tokens } = this;
    const whole = tokens.at(tokens.length - 2);
    const dot = tokens.at(tokens.length - 1);
    const isFraction =
      dot?.kind === 'operator' &&
      dot.text === '.' &&
      whole?.kind === 'number' &&
      /^\d+$/.test(whole.text + token.text);
    const text = isFraction ? `${whole.text}.${token.text}` : token.text;
    if (text.length > LONGEST_NUMBER) {
      this.compilation.report.fatal(pos, messages.syntaxError('C19'));
    }
    if (isFraction) tokens.replaceLast(2, tokens.create('number', text, text));
    else this.add(token, pos);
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
      const first = endOfMatch(/[ \t]*/y, text, end);
      end =
        what === 'keyword' ? this.endOfWord(text, first) : endOfMatch(/[^ \t\n]*/y, text, first);
      return lowerCase(text.slice(first, end));
    });
    this.known.clear();
    const { report } = this.compilation;
    if (to === '') {
      this.checkLetters(text.slice(offset, end), start + offset);
      report.warn(start + offset, messages.needsTwoWords(what));
    } else if (!this.vocabulary.rename(what, from, to)) {
      report.warn(start + offset, messages.unknownSyntax(what, from));
    }
    return end;
  }

  private loadSyntax(file: SourceFile, offset: number): number {
    const rest = matchAt(/[^\n]*/y, file.text, offset);
    const pos = file.start + offset;
    const loaded = this.findFile(rest.replace(/^[ "]+|(?<![ "])[ "]+$/g, ''), file, pos);
    this.compilation.include(loaded, pos, () => this.scan(loaded));
    return offset + rest.length;
  }
}

export function scan(file: SourceFile, compilation: Compilation, findFile: FindFile): TokenList {
  const tokens = new TokenList(file.text.length);
  new Scanner(tokens, compilation, findFile).scan(file);
  return tokens;
}
