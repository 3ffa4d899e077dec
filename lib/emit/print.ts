import { generate } from '@babel/generator';
import type * as t from '@babel/types';

/** Prints statements. Strings come out in ASCII, and safe inside an HTML script element. */
export function print(body: t.Statement[]): string {
  const program: t.Program = { type: 'Program', body, directives: [], sourceType: 'module' };
  const jsescOption = { quotes: 'double', wrap: true, isScriptContext: true } as const;
  return generate(program, { compact: false, jsescOption }).code;
}
