// The scopes of the running calls. Only a program that asks about them keeps this record.
import { perInstance } from '../host/host.js';
import type { RingObject } from './object.js';

/** The globals first. */
export const runningScopes = perInstance((): RingObject[] => []);

export function enterScope(scope: RingObject): RingObject {
  runningScopes().push(scope);
  return scope;
}

export function leaveScope(): void {
  runningScopes().pop();
}
