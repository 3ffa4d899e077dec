// Where in the source the compiler is at work. A budget or the stack can run out anywhere, and the
// refusal then points here.
import type { Position } from './source-set.js';

let place: Position = 0;

export function workAt(pos: Position): void {
  place = pos;
}

export function placeOfWork(): Position {
  return place;
}
