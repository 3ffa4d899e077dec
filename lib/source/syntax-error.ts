// Turns the set of tokens that a Peggy parser expected into a sentence.
//
// A grammar steers this by its rule names. One that starts with "a" or "an" is a phrase, which
// stands for all that was tried after it; a quoted one is a token; any other is never mentioned.
import { firstCharacter } from './bytes.js';
import { findLookalike } from './lookalikes.js';
import { foundLookalike } from './messages.js';
import { alternatives, didYouMean, quote } from './wording.js';

export type Expectation =
  | { type: 'literal'; text: string }
  | { type: 'other'; description: string }
  | { type: 'class' | 'any' | 'end' };

const CLOSERS = /^'(?:[)\]};,]|end|\.end(?:-\w+)?)'$/i;
const MOST_CHOICES = 4;
/** Of the text at an error, to find the token there. */
const MOST_BYTES = 100;
/** Also a register, or a directive such as `.end-main`. */
const WORD = /^(?:\$?\w+|\.\w[-\w]*)/;
const OPERATOR = /^[-+*/<>=!&|:]{1,2}/;

function describeFound(rest: string): string {
  if (rest === '') return 'the end of the text';
  if (rest[0] === '\n') return 'the end of the line';
  if (/^[ \t]/.test(rest)) return 'a space';
  if (rest[0] === '"') return 'a string';
  return quote((WORD.exec(rest) ?? OPERATOR.exec(rest))?.[0] ?? firstCharacter(rest));
}

function describeExpectation(expectation: Expectation): string | undefined {
  if (expectation.type === 'literal') {
    return expectation.text === '\n' ? 'the end of the line' : `'${expectation.text}'`;
  }
  if (expectation.type === 'end') return 'the end of the text';
  if (expectation.type !== 'other') return undefined;
  return /^(?:an? |the |')/.test(expectation.description) ? expectation.description : undefined;
}

function summarize(choices: string[]): string[] {
  const phrase = choices.findIndex((choice) => /^an? /.test(choice));
  const closers = choices.filter((choice) => CLOSERS.test(choice) || choice.startsWith('the '));
  if (phrase >= 0) return [choices[phrase], ...closers];
  return choices.length > MOST_CHOICES && closers.length > 0 ? closers : choices;
}

export function describeSyntaxError(expected: Expectation[], text: string, offset: number): string {
  const rest = text.slice(offset, offset + MOST_BYTES);
  // The reporter looks only at the file, where an `asm` string may have an escape for it.
  const lookalike = findLookalike(firstCharacter(rest));
  if (lookalike) return foundLookalike(lookalike.description);

  const choices = [...new Set(expected.flatMap((each) => describeExpectation(each) ?? []))];
  const keywords = choices.flatMap((choice) => /^'(\.?\w[-\w]*)'$/.exec(choice)?.[1] ?? []);
  const hint = didYouMean(WORD.exec(rest)?.[0] ?? '', keywords);
  const summary = alternatives(summarize(choices).slice(0, MOST_CHOICES));
  const found = describeFound(rest);
  return summary ? `expected ${summary}, but found ${found}${hint}` : `did not expect ${found}`;
}
