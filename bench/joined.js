// Large sources of varied code: copies of the test and benchmark programs, renamed and joined.
// They are only compiled. Nothing keeps their runs apart.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');

/** These are wrong on purpose, or are spelt too oddly for the patterns below. */
const ODD_CASES = /^(?:reject-|tokens|names\.|semicolons)/;

const namesAfter = (pattern, text) => [...text.matchAll(pattern)].map(([, name]) => name);

/** Cuts a text before the first match. */
function cutAt(pattern, text) {
  const start = text.search(pattern);
  return start < 0 ? [text, ''] : [text.slice(0, start), text.slice(start)];
}

/**
 * `leftOut` finds the programs that cannot be joined, or whose copies would pass another limit
 * first. `ownNames` are those that two copies may not share. `sections` cuts a copy into the parts
 * that the language wants in order; `heading` and `ending` go around them all.
 */
const JOINERS = {
  ruri: {
    folder: 'ruri',
    leftOut: /^emit\b/m,
    ownNames: (text) => namesAfter(/^(?:method|const) (\w+)/gm, text),
    sections(text, copy) {
      const [constants, code] = cutAt(/^main\b/m, text);
      return [constants, copy === 0 ? code : code.replace('main', `method main${copy}()`)];
    },
  },
  t: {
    folder: 't3x',
    leftOut: /^\w+\.|^var .*\[[A-Z]{4}|\[N\*N/m,
    ownNames: (text) => [
      ...namesAfter(/^(\w+)\(/gm, text),
      ...namesAfter(/^(?:var|const|struct|decl) ([^;]*)/gim, text).flatMap((list) =>
        list.match(/\b[a-z]\w*/gi),
      ),
    ],
    sections: (text, copy) => [text.replace(/^do\b(?![^]*^do\b)/im, `main${copy}() do`)],
    ending: 'do end\n',
  },
  cl: {
    folder: 'cl',
    leftOut: /^GLOBAL .*count]/m,
    ownNames: (text) => [
      ...namesAfter(/^FUNCTION (\w+)/gim, text),
      ...namesAfter(/^(?:GLOBAL|CONST) ([^;]*)/gim, text).flatMap((list) =>
        namesAfter(/(?:^|,)\s*([a-z]\w*)/gi, list),
      ),
    ],
    sections: (text, copy) => [text.replace(/^MAIN\b/im, `FUNCTION main${copy}()`)],
    ending: 'MAIN { }\n',
  },
  ring: {
    folder: 'ring',
    leftOut: /^(?:changering|package)|\beval\(/im,
    ownNames: (text) => [
      ...namesAfter(/^(?:func|def|function|class) (?!init\b|operator\b|brace)(\w+)/gim, text),
      ...namesAfter(/^(\w+) *=/gm, text),
    ],
    sections(text) {
      const [code, classes] = cutAt(/^class /im, text);
      return [...cutAt(/^(?:func|def|function) /im, code), classes];
    },
  },
  pir: {
    folder: 'pir',
    leftOut: /^\.(?:macro|HLL)/m,
    ownNames: (text) => namesAfter(/^\.namespace \[ *['"](\w+)/gm, text),
    sections: (text, copy) => [
      `.namespace ['Copy${copy}']\n${text.replace('.include "report.inc"', '')}`,
    ],
    heading: readFileSync(join(ROOT, 'test/cases/pir/report.inc'), 'latin1'),
  },
};

function programsOf(extension) {
  const { folder, leftOut } = JOINERS[extension];
  return [join(ROOT, 'test/cases', folder), join(ROOT, 'bench', folder)]
    .flatMap((each) =>
      readdirSync(each)
        .filter((name) => name.endsWith(`.${extension}`) && !ODD_CASES.test(name))
        .map((name) => join(each, name)),
    )
    .map((path) => `${readFileSync(path, 'latin1')}\n`)
    .filter((text) => !leftOut?.test(text));
}

/** A byte string of at least this size. */
export function joinedPrograms(extension, size) {
  const { ownNames, sections, heading = '', ending = '' } = JOINERS[extension];
  const programs = programsOf(extension);
  const parts = [];
  for (let copy = 0, length = 0; length < size; copy++) {
    const program = programs[copy % programs.length];
    const own = new Set(ownNames(program).map((name) => name.toLowerCase()));
    const renamed = program.replace(/(?<![\w\\'])\w+|(?<=')\w{2,}/g, (name) =>
      own.has(name.toLowerCase()) ? `${name}_${copy.toString(36)}` : name,
    );
    sections(renamed, copy).forEach((part, index) => (parts[index] ??= []).push(part));
    length += renamed.length;
  }
  return heading + parts.flat().join('') + ending;
}
