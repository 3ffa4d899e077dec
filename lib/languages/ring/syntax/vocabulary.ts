// The words and signs of the language, which a program can rename.
import { ByteSet } from '../../../structures/byte-set.js';

const KEYWORDS = `if to or and not for foreach new func from next load else see while ok class return
  but end give bye exit try catch done switch on other off in loop package import private step do
  again call elseif put get case def endfunc endclass endpackage endif endfor endwhile endswitch
  endtry function endfunction break continue`;

const COMMANDS =
  'changeringkeyword changeringoperator loadsyntax enablehashcomments disablehashcomments';

/** Names with a meaning of their own, which can be renamed as keywords can. */
const SPECIAL_NAMES = `this self super main init operator bracestart braceexpreval braceerror
  bracenewline braceend ringvm_see ringvm_give ringvm_errorhandler`;

const OPERATORS = '+ - * / % . ( ) = , ! > < [ ] : { } & | ~ ^ ?';

/** The grammar knows only one spelling of each. */
export const SYNONYMS = new Map([
  ['foreach', 'for'],
  ['put', 'see'],
  ['get', 'give'],
  ['def', 'func'],
  ['function', 'func'],
  ['endfunction', 'endfunc'],
  ['break', 'exit'],
  ['continue', 'loop'],
  ['&&', 'and'],
  ['||', 'or'],
  ['!', 'not'],
  ['^^', '**'],
  ['^^=', '**='],
]);

export const LONG_OPERATOR = /(?:<<|>>|\*\*|\^\^)=?|\+\+|--|&&|\|\||[-+*/%&|^<>!]=/y;
export const CONTINUES_OPERATOR = new ByteSet(/[-+*^&|<>=]/);

export interface Word {
  kind: 'keyword' | 'command' | 'name' | 'operator';
  /** The standard spelling. */
  text: string;
}

function words(kind: Word['kind'], list: string): [string, Word][] {
  return list.split(/\s+/).map((text) => [text, { kind, text }]);
}

const STANDARD = new Map([
  ...words('keyword', KEYWORDS),
  ...words('command', COMMANDS),
  ...words('name', SPECIAL_NAMES),
  ...words('operator', OPERATORS),
]);

function operatorsOf(words: Map<string, Word>): ByteSet {
  return new ByteSet({ test: (character) => words.get(character)?.kind === 'operator' });
}

const STANDARD_OPERATORS = operatorsOf(STANDARD);

export class Vocabulary {
  private words = STANDARD;
  /** Those of one character. */
  operators = STANDARD_OPERATORS;

  /** @param spelling in lower case */
  find(spelling: string): Word | undefined {
    return this.words.get(spelling);
  }

  /** False where there is no such keyword or operator. */
  rename(what: 'keyword' | 'operator', from: string, to: string): boolean {
    const word = this.words.get(from);
    if (!word || (word.kind === 'operator') !== (what === 'operator')) return false;
    if (this.words === STANDARD) {
      this.words = new Map(STANDARD);
      this.operators = operatorsOf(STANDARD);
    }
    this.words.delete(from);
    this.words.set(to, word);
    if (what === 'operator') {
      if (from.length === 1) this.operators.set(from.charCodeAt(0), false);
      if (to.length === 1) this.operators.set(to.charCodeAt(0), true);
    }
    return true;
  }
}
