// A valid program with random edits gives valid JavaScript or a diagnostic, and nothing else.
// A syntax error does not point to the valid code before the edit.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@babel/parser';
import fc from 'fast-check';
import { transpile, TranspileError } from 'pentaglot';
import t from 'tap';
import { readCases } from '../../conformance/runner.js';
import { errorsOf } from '../support/programs.js';
import { property } from '../support/property.js';
import { SAMPLES } from '../support/samples.js';

const TOKEN = /\w+|\s+|[^]/g;
/** White space after a token, but not that of the literal `' '`. */
const GAP = /(?<=\S)(?!(?<=') ')\s/g;
/** With PIR's macros, or a name by which T3X's dialect is guessed, an edit changes earlier text. */
const READ_OUT_OF_ORDER = /^\.(?:macro|include)|\bpacked\b/m;

const EDITS = {
  drop: (tokens, at) => tokens.splice(at, 1),
  insert: (tokens, at, other) => tokens.splice(at, 0, tokens[other]),
  replace: (tokens, at, other) => tokens.splice(at, 1, tokens[other]),
  swapWords: (tokens, at, other) => {
    const words = [...tokens.keys()].filter((index) => /^\w/.test(tokens[index]));
    tokens[words[at % words.length]] = tokens[words[other % words.length]];
  },
  dropLine: (tokens, at) => {
    const isLineEnd = (token) => token.includes('\n');
    const start = tokens.findLastIndex((token, index) => index < at && isLineEnd(token)) + 1;
    tokens.splice(
      start,
      Math.max(tokens.findIndex((token, index) => index >= at && isLineEnd(token)) - start, 1),
    );
  },
  byte: (tokens, at, other) => tokens.splice(at, 0, String.fromCharCode(other & 255)),
};

const anyNumber = fc.noBias(fc.nat());
const anyEdits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), anyNumber, anyNumber), {
  minLength: 1,
  maxLength: 3,
});

for (const { name } of SAMPLES) {
  const folder = join(import.meta.dirname, '../cases', name);
  const files = readCases(folder).map(({ file }) => file);
  property(t, name, 250, [fc.constantFrom(...files), anyEdits], (file, edits) => {
    const filename = join(folder, file);
    const tokens = readFileSync(filename, 'latin1').match(TOKEN);
    for (const [edit, at, other] of edits) {
      EDITS[edit](tokens, at % tokens.length, other % tokens.length);
    }
    try {
      const source = Buffer.from(tokens.join(''), 'latin1');
      parse(transpile(source, { filename, runtime: 'import' }).code, { sourceType: 'module' });
    } catch (error) {
      if (!(error instanceof TranspileError)) throw error;
    }
  });

  const valid = files
    .map((file) => [join(folder, file), readFileSync(join(folder, file), 'latin1')])
    .filter(
      ([filename, text]) => !READ_OUT_OF_ORDER.test(text) && !errorsOf(filename, text).length,
    );
  const inputs = [fc.constantFrom(...valid), anyNumber, fc.constantFrom(...')]},=')];
  property(t, `${name}, with a stray sign`, 150, inputs, ([filename, text], at, sign) => {
    const gaps = [...text.matchAll(GAP)];
    const { index } = gaps[at % gaps.length];
    const before = text.slice(0, index);
    const source = Buffer.from(`${before} ${sign}${text.slice(index)}`, 'latin1');
    const [error = ''] = errorsOf(filename, source);
    // These two signs can make valid syntax, whose meaning is then wrong from an earlier place.
    if (!error || (',='.includes(sign) && !error.includes(', but found'))) return;
    const [line, column] = error.split(/[: ]/, 2).map(Number);
    const lines = Buffer.from(before, 'latin1').toString().split('\n');
    const endColumn = [...lines.at(-1)].length;
    assert.ok(line === lines.length ? column > endColumn : line > lines.length, error);
  });
}
