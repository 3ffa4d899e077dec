// The text that `print` takes, with its escapes and its `#{code}`.
import { replaceEach } from '../host/long-text.js';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '#': '#' };

export function unescape(text: string): string {
  return replaceEach(text, /\\[nrt\\#]/g, (escape) => ESCAPES[escape[1]]);
}

/** Text, still with its escapes, at the even places, and code at the odd ones. */
export function* splitTemplate(template: string): Generator<string> {
  let start = 0;
  for (const match of template.matchAll(/\\[\\#]|#\{([^}]*)\}?/g)) {
    if (match[1] === undefined) continue;
    yield template.slice(start, match.index);
    yield match[1];
    start = match.index + match[0].length;
  }
  yield template.slice(start);
}
