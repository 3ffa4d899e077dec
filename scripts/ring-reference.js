// Writes docs/languages/ring-reference.md from the tables of built-in functions and the comments
// in the standard library. Build first.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import library from '#text/ring';
import { SUBJECTS } from '../dist/runtime/ring/built-ins/subjects.js';
import { parametersOf } from '../dist/runtime/ring/built-ins/table.js';

export const PAGE = fileURLToPath(new URL('../docs/languages/ring-reference.md', import.meta.url));

const INTRODUCTION = `# Ring reference: built-in functions and the standard library

\`node scripts/ring-reference.js\` makes this page from the compiler's own tables and library.
[The Ring page](ring.md) describes the language.`;

const BUILT_INS = `## Built-in functions

A parameter with \`?\` may be left out. Positions count from 1, and text is bytes. A function that has
no result gives the empty string. Unless its row says otherwise, each has the results and the error
texts of Ring 1.25 on Linux, with these exceptions:

- Where Ring reads memory that is not its own or crashes, as in \`getstring()\` at the end of the
  input or \`sort([[1], 2], 1)\`, we give an empty result or an error.
- A wrong or surplus argument is an error, also where Ring passes over it, as in \`ismethod(o, 3)\` and
  \`nullptr(1)\`. The error may have another text, or be about another of several such arguments.
- An object or a pointer is no list, though Ring may take it for one, as in \`swap(list, o)\` or as a
  row for \`find\`.
- A position past 2^32 is out of range. Ring may wrap it round, as in \`list2str\`.
- A program goes on after any error that it catches. Ring may end it, as after R54 or \`ptr2obj(1)\`.
- A line of input may be longer than 255 bytes.
- Only \`eval\`, \`system\`, \`fgetc\`, \`fgets\`, \`fputs\`, \`strcmp\`, \`string\` and \`list2str\` end a text
  at a NUL. A path that holds one names no file, where Ring takes the part before it.
- \`print\`, \`puts\` and \`print2str\` keep a NUL of their text, where Ring drops it.
- The last bit of a sine, a logarithm and the like is the JavaScript engine's.
- What is not a number prints as \`-nan\`, also where Ring has \`nan\`, as for \`asin(2)\`.
- Under "Not supported", a call raises an error that names the function.`;

const LIBRARY = `## The standard library

\`load "stdlibcore.ring"\` gives the functions; \`stdlibclasses.ring\` and \`stdlib.ring\` give the classes
too. A program carries only those that it names, and its own definition of a name replaces the
library's. The library has no global variables, such as Ring's \`C_LINESIZE\`. Arguments that Ring's
library cannot handle may give another error here, or a sound result.`;

const code = (text) => `\`${text}\``;

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const lines = [headings, headings.map(() => '---'), ...rows].map(line);
  // Prettier would pad every row to the longest.
  return ['<!-- prettier-ignore -->', ...lines].join('\n');
}

function signature(name, builtIn) {
  const parameters = parametersOf(builtIn).map(({ name, isOptional, repeats }) => {
    if (repeats) return '...';
    return isOptional ? `${name}?` : name;
  });
  return code(`${name}(${parameters.join(', ')})`);
}

/** Names that share an entry share a row. */
function subjectSection([subject, builtIns]) {
  const rows = [...new Set(Object.values(builtIns))].map((builtIn) => {
    const names = Object.keys(builtIns).filter((name) => builtIns[name] === builtIn);
    return [names.map((name) => signature(name, builtIn)).join(' '), builtIn.about];
  });
  return `### ${subject}\n\n${table(['Function', 'Meaning'], rows)}`;
}

/** The definitions at a source's left margin that have a comment, each with the lines below it. */
function documented(source, keyword) {
  const definition = new RegExp(`^((?:# .*\\n)+)${keyword} (.*)\\n((?:\\t.*\\n|\\n)*)`, 'gm');
  return Array.from(source.matchAll(definition), ([, comment, head, body]) => ({
    about: comment.replaceAll(/^# /gm, '').trim().replaceAll('\n', ' '),
    head,
    body,
  }));
}

function callOf(head) {
  const [, name, parameters] = /^(\w+) ?(.*)/.exec(head.replace(/ return .*/, ''));
  return code(`${name}(${parameters})`);
}

function sourcesIn(folder) {
  return [...library].filter(([path]) => path.startsWith(`${folder}/`)).sort();
}

function functionSection([path, source]) {
  const rows = documented(source, 'func').map(({ head, about }) => [callOf(head), about]);
  const [, initial, rest] = /\/(\w)(\w*)/.exec(path);
  return `### ${initial.toUpperCase()}${rest}\n\n${table(['Function', 'Meaning'], rows)}`;
}

function classSection() {
  const classes = sourcesIn('classes').flatMap(([, source]) => documented(source, 'class'));
  const rows = classes.map(({ head, about, body }) => {
    const methods = Array.from(body.matchAll(/^\tfunc (.*)/gm), ([, method]) => callOf(method));
    return [code(head), about, methods.join(' ')];
  });
  return `### Classes\n\n${table(['Class', 'Meaning', 'Its own methods'], rows)}`;
}

export function referencePage() {
  const sections = [
    INTRODUCTION,
    BUILT_INS,
    ...Object.entries(SUBJECTS).map(subjectSection),
    LIBRARY,
    ...sourcesIn('functions').map(functionSection),
    classSection(),
  ];
  return `${sections.join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, referencePage());
