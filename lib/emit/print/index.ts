// Prints the Babel nodes that the builders make. Babel's own printer serves every node and option
// there is, and takes several times as long. The tests hold this one to it.
import type * as t from '@babel/types';
import { statement } from './statements.js';
import type { Text } from './text.js';
import { type PrintOptions, Writer } from './writer.js';

/** A section is statements, or code that is ready. A blank line sets each apart. */
export type Section = t.Statement[] | string;

export function printSections(sections: Section[], options: PrintOptions = {}): Text {
  const out = new Writer(options);
  sections.forEach((section, index) => {
    if (index > 0) out.write('\n\n');
    if (typeof section === 'string') return out.write(section);
    section.forEach((each, row) => {
      if (row > 0) out.newLine();
      statement(each, out);
    });
  });
  return out.finish();
}

export function print(statements: t.Statement[], options?: PrintOptions): string {
  return printSections([statements], options).code;
}
