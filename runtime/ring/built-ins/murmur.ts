// Austin Appleby's MurmurHash3, in its 32-bit form.

function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

/** Up to four bytes, the lowest first, mixed. */
function blockAt(text: string, start: number): number {
  let block = 0;
  for (let index = Math.min(start + 4, text.length) - 1; index >= start; index--) {
    block = (block << 8) | text.charCodeAt(index);
  }
  return Math.imul(rotateLeft(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);
}

export function murmurHash(text: string, seed: number): number {
  let hash = seed | 0;
  let start = 0;
  for (; start + 4 <= text.length; start += 4) {
    hash = (Math.imul(rotateLeft(hash ^ blockAt(text, start), 13), 5) + 0xe6546b64) | 0;
  }
  hash ^= blockAt(text, start) ^ text.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}
