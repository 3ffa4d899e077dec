// `see` and `give` are calls of `ringvm_see` and `ringvm_give`. Where a program may define those,
// the calls are written out, and so are resolved and typed as any others.
import type { Call, Expression, ExpressionStatement, Give, See } from '../ast.js';
import type { Program } from '../ir.js';
import { forgetNodesOf, nodesOfKind } from '../walk.js';

const CONSOLE_HOOKS = { see: 'ringvm_see', give: 'ringvm_give' } as const;

export function isConsoleHook(name: string): boolean {
  return name === CONSOLE_HOOKS.see || name === CONSOLE_HOOKS.give;
}

/** One that is added while the program runs must be named by some string in it. */
function mayDefine(name: string, { routines, isKnownFunction }: Program): boolean {
  if (isKnownFunction?.(name)) return true;
  const mention = new RegExp(name, 'i');
  return routines.some(
    (routine) =>
      routine.name === name ||
      nodesOfKind(routine, 'string').some(({ value }) => mention.test(value)),
  );
}

function callFor({ kind, pos }: See | Give, args: Expression[]): Call {
  return { kind: 'call', pos, name: CONSOLE_HOOKS[kind], args };
}

function redirectSee(node: See): void {
  const { pos, value, endsLine } = node;
  const printed: Expression[] = endsLine ? [value, { kind: 'string', pos, value: '\n' }] : [value];
  node.calls = printed.map((each) => callFor(node, [each]));
}

function redirectGive(node: Give): void {
  const { pos, target } = node;
  const assignment: ExpressionStatement = {
    kind: 'expression',
    pos,
    expression: { kind: 'assign', pos, operator: '=', target, value: callFor(node, []) },
  };
  Object.assign(node, assignment);
}

export function redirectConsole(program: Program): void {
  const redirectsSee = mayDefine(CONSOLE_HOOKS.see, program);
  const redirectsGive = mayDefine(CONSOLE_HOOKS.give, program);
  if (!redirectsSee && !redirectsGive) return;
  for (const routine of program.routines) {
    if (redirectsSee) nodesOfKind(routine, 'see').forEach(redirectSee);
    if (redirectsGive) nodesOfKind(routine, 'give').forEach(redirectGive);
    forgetNodesOf(routine);
  }
}
