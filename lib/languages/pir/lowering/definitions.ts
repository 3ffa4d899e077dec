// The Sub PMC of each sub, which tells the runtime how to call its function.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { workAt } from '../../../source/progress.js';
import type { Sub, Target } from '../ir.js';
import { hasFlags } from '../passes/direct-calls.js';
import type { ProgramContext } from './program-context.js';

const optionalString = (text: string | undefined): t.Expression | undefined =>
  text === undefined ? undefined : b.string(text);

export function slotsOf(targets: Target[]): t.Expression[] {
  return targets.map(({ kind, name }) =>
    b.object({ kind: optionalString(kind), name: optionalString(name) }),
  );
}

function traitsOf(sub: Sub, program: ProgramContext): t.ObjectExpression {
  const { params, multi, flags, lexicals } = sub;
  const { shape, hasPad } = program.planOf(sub);
  const types = params.map(({ register }) => register.type).join('');
  const typeName = (type: string | readonly string[]): t.Expression =>
    typeof type === 'string' ? b.string(type) : b.array(type.map(b.string));
  return b.object({
    params: types || sub.refusesArguments ? b.string(types) : undefined,
    signature: params.some(hasFlags)
      ? program.runtime.call('parameterSignature', slotsOf(params))
      : undefined,
    returns: shape?.includes('N') ? b.string(shape) : undefined,
    multi: multi && b.array(multi.map(typeName)),
    vtable: optionalString(sub.vtable),
    isAnonymous: flags.has('anon') ? b.boolean(true) : undefined,
    outer: sub.outer && subValue(sub.outer, program),
    lexicals: hasPad ? b.array([...lexicals.keys()].map(b.string)) : undefined,
  });
}

export function subValue(sub: Sub, program: ProgramContext): t.Expression {
  if (sub.isForeign) return program.runtime.call('installedSub', [b.string(sub.name)]);
  const body = program.functionOf(sub);
  const define = (): t.Expression => {
    workAt(sub.pos);
    const traits = traitsOf(sub, program);
    const args = [program.namespace(sub.namespace), b.string(sub.name), body];
    const maker = program.planOf(sub).isCoroutine ? 'defineCoroutine' : 'defineSub';
    return program.runtime.call(maker, traits.properties.length > 0 ? [...args, traits] : args);
  };
  return program.hoist(sub, `${body.name}Sub`, define);
}
