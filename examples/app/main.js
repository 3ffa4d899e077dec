import { text } from 'node:stream/consumers';
import { fingerprint } from './fingerprint.pir';
import { palindrome } from './palindrome.t';
import { countWords } from './words.ring';

for (const [word, count] of countWords(await text(process.stdin))) {
  const hash = BigInt.asUintN(64, BigInt(fingerprint(word))).toString(16);
  console.log(
    `${hash.padStart(16, '0')} ${count} ${word}${palindrome(word) ? ' (a palindrome)' : ''}`,
  );
}
