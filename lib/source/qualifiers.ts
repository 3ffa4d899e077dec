import type { Reporter } from './diagnostics.js';
import { LIMITS } from './limits.js';
import { longQualifier, type Qualifier } from './messages.js';
import type { Position } from './source-set.js';

/** Refuses a name that is too long for each of its members to repeat. */
export function checkQualifier(
  what: Qualifier,
  name: string,
  pos: Position,
  report: Reporter,
): void {
  if (name.length > LIMITS.qualifierBytes) report.fatal(pos, longQualifier(what));
}
