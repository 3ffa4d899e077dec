// The package's bundle hides its limits, so this compiles with the modules that it is made of.
import * as unbundled from '../../dist/lib/index.js';
import { LIMITS } from '../../dist/lib/source/limits.js';
import { errorsOf } from './programs.js';

/** Divides a limit until the test ends, and gives an `errorsOf` that is held to it. */
export function withLowerLimit(t, name, divisor) {
  t.intercept(LIMITS, name, { value: LIMITS[name] / divisor });
  return (filename, source, options) => errorsOf(filename, source, options, unbundled);
}
