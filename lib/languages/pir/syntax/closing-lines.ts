// A heredoc or POD ends only at a line that holds one word and nothing else, not even a space.
// Where that line has a slip, the code after it is taken for text.
import { trimBytesEnd } from '../../../source/bytes.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Position } from '../../../source/source-set.js';
import * as messages from '../messages.js';
import type { SplicedText } from './spliced-text.js';

const LINE = /[^\n]+/g;
const NOT_BLANK = /[^ \t]/;
const WORD_CHARACTER = /\w/;
/** An example in POD is indented, so this is code. */
const EDGE_OF_CODE = /^\.(?:sub|end|endm)\b/m;
const CUT = '=cut';

/** Where the surplus starts on the shortest line that begins with `word` and holds more. */
export function flawInClosingLine(body: SplicedText, word: string): Position | undefined {
  let flaw: number | undefined;
  let shortest = Infinity;
  for (const { 0: line, index } of body.text.matchAll(LINE)) {
    if (line.length <= word.length || line.length >= shortest) continue;
    const indent = line.search(NOT_BLANK);
    const next = line.charAt(indent + word.length);
    if (!line.startsWith(word, indent) || WORD_CHARACTER.test(next)) continue;
    flaw = indent > 0 ? index : index + word.length;
    shortest = line.length;
  }
  return flaw === undefined ? undefined : body.position(flaw);
}

/** Warns of a heredoc that has run on to the end of the next one with the same delimiter. */
export function checkHeredoc(body: SplicedText, quoted: string, report: Reporter): void {
  if (!body.text.includes(`<<${quoted}`)) return;
  const delimiter = quoted.slice(1, -1);
  const flaw = flawInClosingLine(body, delimiter);
  if (flaw !== undefined) report.warn(flaw, messages.flawedClosingLine('heredoc', delimiter));
}

/** Warns of POD that goes on past what looks like its end, or that has none and takes in code. */
export function checkPod(pod: SplicedText, report: Reporter): void {
  const lastLine = trimBytesEnd(pod.text).lastIndexOf('\n') + 1;
  const flaw = flawInClosingLine(pod.slice(0, lastLine), CUT);
  if (flaw !== undefined) {
    report.warn(flaw, messages.flawedClosingLine('POD', CUT));
  } else if (!pod.text.startsWith(CUT, lastLine) && EDGE_OF_CODE.test(pod.text)) {
    report.warn(pod.position(0), messages.UNCLOSED_POD);
  }
}
