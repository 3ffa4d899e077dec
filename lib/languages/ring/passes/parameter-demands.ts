// JavaScript may call any function, so the calls in the program do not prove a parameter's type.
// They are taken to, where the function's own code also asks for that type; the function's entry
// for JavaScript then converts or checks the argument.
import { Multimap } from '../../../structures/multimap.js';
import type { Call, Expression } from '../ast.js';
import { type Program, type Variable, variableOf } from '../ir.js';
import { LIST, NUMBER, STRING, type Type, typeNamed } from '../types.js';
import { childrenOf, type Node, nodesOfKind } from '../walk.js';

const COMPUTING = ['forTo', 'binary', 'assign', 'unary', 'step'] as const;
const TYPE_TESTS = /^(?:isnumber|isstring|islist|isobject|isnull|ispointer|type)$/;
const TAKES_ANY_OPERAND = new Set(['+', '=', '!=', 'and', 'or', 'not', ':', '+=']);

/** The operands that a node uses as numbers. */
function numbersOf(node: Extract<Node, { kind: (typeof COMPUTING)[number] }>): (Node | null)[] {
  if (node.kind === 'forTo') return [node.first, node.last, node.step];
  return TAKES_ANY_OPERAND.has(node.operator) ? [] : childrenOf(node);
}

/** For each parameter, the types to which it may be narrowed. */
export function findDemands({ routines }: Program): Map<Variable, Type> {
  const demands = new Map<Variable, Type>();
  const tested = new Set<Variable>();
  /** For each parameter, those of other functions that are passed on to it. */
  const suppliers = new Multimap<Variable, Variable>();

  const parameterOf = (node: Node | null | undefined): Variable | undefined => {
    const variable = node?.kind === 'name' ? variableOf(node) : undefined;
    return variable?.isParameter ? variable : undefined;
  };
  const demand = (node: Node | null, type: Type): void => {
    const parameter = parameterOf(node);
    if (parameter) demands.set(parameter, (demands.get(parameter) ?? 0) | type);
  };
  const visitArgument = ({ name, callee }: Call, argument: Expression, index: number): void => {
    const [parameter, target] = [
      parameterOf(argument),
      parameterOf(callee?.routine?.parameters[index]),
    ];
    const types = callee?.builtIn?.parameters[index]?.types;
    if (!parameter) return;
    if (TYPE_TESTS.test(name)) tested.add(parameter);
    if (types?.length === 1 && types[0] !== 'any') demand(argument, typeNamed(types));
    if (target) suppliers.add(target, parameter);
  };

  for (const routine of routines.filter(({ parameters }) => parameters.length > 0)) {
    for (const kind of COMPUTING) {
      for (const node of nodesOfKind(routine, kind)) {
        for (const operand of numbersOf(node)) demand(operand, NUMBER);
      }
    }
    for (const { target } of nodesOfKind(routine, 'assign')) {
      if (target.kind === 'index') demand(target.base, LIST | STRING);
    }
    for (const call of nodesOfKind(routine, 'call')) {
      call.args.forEach((argument, index) => visitArgument(call, argument, index));
    }
  }
  for (const parameter of tested) demands.delete(parameter);

  const pending = [...demands.keys()];
  for (let target; (target = pending.pop());) {
    for (const supplier of suppliers.at(target)) {
      const [before, added] = [demands.get(supplier) ?? 0, demands.get(target) ?? 0];
      if (tested.has(supplier) || (before | added) === before) continue;
      demands.set(supplier, before | added);
      pending.push(supplier);
    }
  }
  return demands;
}
