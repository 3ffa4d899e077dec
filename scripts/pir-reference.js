// Writes docs/languages/pir-reference.md from the tables of opcodes and PMC types. Build first.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { OPCODE_TABLES } from '../dist/lib/languages/pir/opcodes/tables.js';
import { Multimap } from '../dist/lib/structures/multimap.js';
import { builtinTypes } from '../dist/runtime/parrot/index.js';

export const PAGE = fileURLToPath(new URL('../docs/languages/pir-reference.md', import.meta.url));

const INTRODUCTION = `# PIR reference: opcodes and PMC types

This page is made from the compiler's own tables by \`node scripts/pir-reference.js\`.
[The PIR page](pir.md) has what is supported and where we differ from Parrot.

An operand is a register or a constant: \`I\` an integer, \`N\` a float, \`S\` a string and \`P\` a PMC.
\`K\` is a key in square brackets, \`L\` a label to jump to, and \`A\` a label whose address is taken.
An \`out\` operand is written, and an \`inout\` one is read and written. \`I/N\` means either.`;

const code = (text) => `\`${text}\``;

function table(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function groupBy(items, keyOf) {
  const groups = new Multimap();
  for (const item of items) groups.add(keyOf(item), item);
  return [...groups];
}

/** Signatures that differ only in their last operand are written as one. */
function forms(variants) {
  const signatures = [...new Set(variants.map(({ signature }) => signature))];
  const lastType = /\w*$/;
  return groupBy(signatures, (signature) => signature.replace(lastType, ''))
    .map(([lead, alike]) => lead + alike.map((signature) => lastType.exec(signature)[0]).join('/'))
    .map((form) => (form === '' ? 'none' : code(form)));
}

/** Opcodes with the same forms share a row. */
function opcodeSection([subject, opcodes]) {
  const described = groupBy(opcodes, ({ name }) => name).map(([name, variants]) => ({
    name,
    operands: forms(variants).join('<br>'),
  }));
  const rows = groupBy(described, ({ operands }) => operands).map(([operands, alike]) => [
    alike.map(({ name }) => code(name)).join(' '),
    operands,
  ]);
  return `### ${subject}\n\n${compact(table(['Opcodes', 'Operands'], rows))}`;
}

/** Prettier would pad every row to the longest. */
function compact(markdownTable) {
  return `<!-- prettier-ignore -->\n${markdownTable}`;
}

function typeRow({ name, id, parent, does = [], methods = {} }) {
  const list = (names) => names.map(code).join(' ');
  return [code(name), id, parent ? code(parent.name) : '', list(does), list(Object.keys(methods))];
}

function typeSections() {
  const working = builtinTypes().filter(({ feature }) => !feature);
  const refused = builtinTypes().filter(({ feature }) => feature);
  const refusals = groupBy(refused, ({ feature }) => feature).map(([feature, types]) => [
    feature,
    types.map(({ name }) => code(name)).join(' '),
  ]);
  return [
    '## PMC types',
    'A type also has the methods of its parent. One that names no interface does `scalar`.',
    compact(table(['Type', 'Number', 'Parent', 'Does', 'Methods'], working.map(typeRow))),
    'These types have their names and numbers, but `new` throws an error that names the feature.',
    compact(table(['Feature', 'Types'], refusals)),
  ];
}

export function referencePage() {
  const sections = Object.entries(OPCODE_TABLES).map(opcodeSection);
  const page = [INTRODUCTION, '## Opcodes', ...sections, ...typeSections()].join('\n\n');
  return format(page, { parser: 'markdown' });
}

if (process.argv[1] === import.meta.filename) writeFileSync(PAGE, await referencePage());
