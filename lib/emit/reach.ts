// What a program needs of its runtime: the declarations that it reaches, and of their members only
// those whose names reached code mentions.
import { Multimap } from '../structures/multimap.js';
import type { Piece } from './linkable.js';

/** The pieces keep their order. */
export function reachPieces(pieces: Piece[], roots: number[], mentions: Iterable<string>): Piece[] {
  const reached = new Set(roots.map((index) => pieces[index]));
  const mentioned = new Set(mentions);
  const waiting = new Multimap<string, Piece>();
  for (const piece of reached) {
    for (const needed of piece.needs.map((index) => pieces[index])) {
      if (needed.member === undefined || mentioned.has(needed.member)) reached.add(needed);
      else waiting.add(needed.member, needed);
    }
    for (const name of piece.mentions) {
      mentioned.add(name);
      for (const member of waiting.at(name)) reached.add(member);
      waiting.delete(name);
    }
  }
  return pieces.filter((piece) => reached.has(piece));
}
