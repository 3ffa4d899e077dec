const TIMED_OUT = 'ERR_SCRIPT_EXECUTION_TIMEOUT';

/**
 * Stops work that cannot be asked to stop, and then gives undefined. No `finally` of the work runs,
 * so it may change nothing that is used again. Only for Node.
 *
 * @param deadline as `performance.now()` counts
 */
export function before<Result>(deadline: number, work: () => Result): Result | undefined {
  const timeout = Math.ceil(deadline - performance.now());
  if (timeout <= 0) return undefined;
  try {
    return process.getBuiltinModule('node:vm').runInNewContext('work()', { work }, { timeout });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === TIMED_OUT) return undefined;
    throw error;
  }
}
