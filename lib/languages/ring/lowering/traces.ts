import type * as t from '@babel/types';
import { encodeText } from '../../../../runtime/host/text.js';
import * as b from '../../../emit/builders.js';
import type { Context } from './context.js';

/**
 * Has code add its line to any error that passes through it; see runtime/ring/trace.ts.
 *
 * @param routine as a `Frame` names it
 */
export function traced(body: t.Statement[], routine: string, context: Context): t.Statement[] {
  const { lineVariable, errorName, file, program } = context;
  if (lineVariable === undefined) return body;
  const { top } = program.analysis;
  const args: t.Expression[] = [b.id(errorName), b.id(lineVariable)];
  const namesFile = file !== top.file || top.kind === 'eval';
  if (routine !== '' || namesFile) args.push(b.string(routine));
  if (namesFile) args.push(b.string(encodeText(file.name)));
  return [b.tryCatch(body, b.id(errorName), [b.throws(context.safe('traced', args))])];
}
