// The pieces from which every language's messages are made.
import { distance } from 'fastest-levenshtein';
import { steps, STEPS_FOR_AN_ENTRY } from '../structures/budget.js';
import { decodeText } from './bytes.js';

const LONGEST_QUOTE = 60;
/** By characters, so that no surrogate pair is cut. */
const QUOTED_PART = new RegExp(`^.{0,${LONGEST_QUOTE}}`, 'su');
/** A hundred errors may each look for a name. */
const MOST_CANDIDATES = 20_000;

/** Keeps a source's control characters from steering a terminal, or splitting or reordering a line. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, '\ufffd');
}

/** Quotes a piece of source text, which is a byte string, on one line. */
export function quote(source: string): string {
  const text = printable(decodeText(source));
  const [shown] = QUOTED_PART.exec(text) ?? [''];
  return shown === text ? `'${text}'` : `'${shown}...'`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function alternatives(choices: readonly string[]): string {
  if (choices.length < 2) return choices.join('');
  return `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}

const sortedLetters = (name: string): string => [...name].sort().join('');

function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  const isSwap = edits === 2 && sortedLetters(a) === sortedLetters(b);
  return isSwap ? 1 : edits;
}

/** The candidate that `name` is most likely a slip for. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_QUOTE) return undefined;
  let best: string | undefined;
  let tries = MOST_CANDIDATES;
  let fewestEdits = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    if (--tries < 0) break;
    if (candidate === name || Math.abs(candidate.length - name.length) >= fewestEdits) continue;
    steps.spend(STEPS_FOR_AN_ENTRY);
    const edits = editsBetween(name.toLowerCase(), candidate.toLowerCase());
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** The end of a message about an unknown name: a suggestion, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const suggestion = closest(name, candidates);
  return suggestion === undefined ? '' : `; did you mean ${quote(suggestion)}?`;
}
