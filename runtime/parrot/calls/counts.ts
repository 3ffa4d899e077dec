import { fail } from '../errors.js';
import { CHECKS, currentMachine } from '../machine.js';
import { type Argument, Named, unexpectedName } from './values.js';

/** What is being received, as Parrot's messages call it. */
export type Receiving = 'params' | 'results';

export function positionalCount(args: readonly Argument[]): number {
  const firstNamed = args.findIndex((each) => each instanceof Named);
  return firstNamed < 0 ? args.length : firstNamed;
}

/** For a receiver with no named slots: Parrot drops a name only once no slot is open. */
export function checkNoNameAt(args: readonly Argument[], position: number, room: number): void {
  const next = args.at(position);
  if (position < room && next instanceof Named) unexpectedName(next);
}

/** Fails for a wrong number of values, unless that check is switched off. */
export function checkCount(given: number, least: number, most: number, what: Receiving): void {
  if (given >= least && given <= most) return;
  const check = what === 'params' ? CHECKS.argumentCount : CHECKS.resultCount;
  if ((currentMachine().checks & check) === 0) return;
  const [excess, bound, limit] = given < least ? ['few', 'least', least] : ['many', 'most', most];
  const expected = least < most ? `at ${bound} ${limit}` : limit;
  fail('E_ValueError', `too ${excess} arguments passed (${given}) - ${expected} ${what} expected`);
}
